# Writes the text of INPUT as a C++ function. See carlson_embed.
file(READ ${INPUT} text)
file(WRITE ${OUTPUT} "#include <string_view>
namespace ${NAMESPACE} {
std::string_view ${NAME}() { return R\"embedded(${text})embedded\"; }
}
")
