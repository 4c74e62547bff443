#include <png.h>

#include <stdexcept>

#include "plot/canvas.hpp"

namespace carlson::reports {

std::string encode_png(const Image& image) {
  png_image header{};
  header.version = PNG_IMAGE_VERSION;
  header.width = static_cast<png_uint_32>(image.width);
  header.height = static_cast<png_uint_32>(image.height);
  header.format = image.palette.empty() ? PNG_FORMAT_RGB : PNG_FORMAT_RGB_COLORMAP;
  header.colormap_entries = static_cast<png_uint_32>(image.palette.size());
  png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(header);
  std::string bytes(size, '\0');
  if (png_image_write_to_memory(&header, bytes.data(), &size, 0, image.pixels.data(), 0,
                                image.palette.data()) == 0) {
    throw std::runtime_error(std::string("cannot make a PNG: ") + header.message);
  }
  bytes.resize(size);
  return bytes;
}

}  // namespace carlson::reports
