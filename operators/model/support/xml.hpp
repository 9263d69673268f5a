#pragma once

#include <string>
#include <string_view>

namespace brepbench {

/// The text as the content of an XML or HTML element, or as the value of an attribute.
std::string escape_xml(std::string_view text);

}  // namespace brepbench
