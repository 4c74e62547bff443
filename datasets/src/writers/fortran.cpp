#include <fmt/format.h>

#include <bit>
#include <cmath>

#include "writers/writers.hpp"

namespace carlson::datasets {
namespace {

/// A module with the subroutine get_row. Statements stay short, since Fortran limits both the
/// length of a line and the number of continuations. Rows come in small subroutines of
/// plain calls, since a compiler's time grows faster than the size of one.
class FortranWriter : public HeadedWriter {
 public:
  using HeadedWriter::HeadedWriter;

  std::string begin() override {
    return heading_comments("!") + fmt::format(R"(module carlson_table
  use, intrinsic :: iso_fortran_env, only: int64, real64
  implicit none
  private
  public :: table_row, get_row, row_count

  type :: table_row
    character(:), allocatable :: name
    integer :: arity = 0
    logical :: is_complex = .false.
    complex(real64) :: args({}) = 0  ! the nearest doubles
    complex(real64) :: value = 0    ! the doubles nearest to the true value
    character(:), allocatable :: arguments, re, im  ! as text
  end type

contains

  ! A complex number from the bits of its parts, with the sign bits apart.
  pure complex(real64) function from_bits(re_sign, re, im_sign, im)
    integer, intent(in) :: re_sign, im_sign
    integer(int64), intent(in) :: re, im
    from_bits = transfer([ior(re, ishft(int(re_sign, int64), 63)), &
                          ior(im, ishft(int(im_sign, int64), 63))], from_bits)
  end function

  subroutine append(text, piece)
    character(:), allocatable, intent(inout) :: text
    character(*), intent(in) :: piece
    if (.not. allocated(text)) text = ''
    text = text // piece
  end subroutine
)",
                                               heading.max_arity);
  }

  std::string row(const TableEntry& entry) override {
    std::string text;
    if (count_ % kGroup == 0) {
      text = fmt::format(R"({}
  subroutine group_{}(i, row)
    integer, intent(in) :: i
    type(table_row), intent(inout) :: row
    select case (i)
)",
                         count_ == 0 ? "" : kGroupEnd, count_ / kGroup);
    }
    text += fmt::format("    case ({})\n      row%arity = {}; row%is_complex = .{}.\n", ++count_,
                        entry.arguments.size(), entry.is_complex) +
            characters("name", entry.function);
    for (std::size_t i = 0; i < entry.arguments.size(); ++i) {
      text += number(fmt::format("args({})", i + 1), entry.arguments[i].nearest());
    }
    return text + number("value", entry.nearest) + characters("arguments", arguments(entry, " ")) +
           characters("re", entry.re) + characters("im", entry.im);
  }

  void end(const Sink& write) override {
    write(fmt::format(R"({}
  ! Row i, from 1 to row_count().
  subroutine get_row(i, row)
    integer, intent(in) :: i
    type(table_row), intent(out) :: row
    select case ((i - 1) / {})
)",
                      count_ == 0 ? "" : kGroupEnd, kGroup));
    for (std::size_t group = 0; group * kGroup < count_; ++group) {
      write(fmt::format("    case ({0})\n      call group_{0}(i, row)\n", group));
    }
    write(fmt::format(R"(    end select
  end subroutine

  pure integer function row_count()
    row_count = {}
  end function
end module
)",
                      count_));
  }

 private:
  static constexpr std::size_t kGroup = 25;
  static constexpr std::string_view kGroupEnd = "    end select\n  end subroutine\n";

  static std::string number(std::string_view member, std::complex<double> z) {
    const auto part = [](double x) {
      return fmt::format("{}, {}_int64", std::signbit(x) ? 1 : 0,
                         std::bit_cast<std::int64_t>(std::abs(x)));
    };
    return fmt::format("      row%{} = from_bits({}, {})\n", member, part(z.real()),
                       part(z.imag()));
  }

  static std::string characters(std::string_view member, std::string_view value) {
    constexpr std::size_t kWidth = 80;
    std::string text;
    for (std::size_t at = 0; at < value.size(); at += kWidth) {
      text += fmt::format("      call append(row%{}, '{}')\n", member, value.substr(at, kWidth));
    }
    return text;
  }

  std::size_t count_ = 0;
};

}  // namespace

TableFormat fortran_format() { return {"fortran", {".f90"}, true, make_writer<FortranWriter>}; }

}  // namespace carlson::datasets
