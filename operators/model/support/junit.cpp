#include <brepbench/operators/model/support/junit.hpp>
#include <brepbench/operators/model/support/printable.hpp>
#include <brepbench/operators/model/support/xml.hpp>

namespace brepbench {
namespace {

std::string xml_attribute(const std::string& name, std::string_view value) {
  return ' ' + name + "=\"" + escape_xml(printable(value)) + '"';
}

std::string outcome_element(const JUnitCase& test) {
  if (test.failure) {
    return "<failure" + xml_attribute("type", test.failure->type) +
           xml_attribute("message", test.failure->message) + '>' +
           escape_xml(printable_lines(test.failure->details)) + "</failure>";
  }
  return test.skipped ? "<skipped" + xml_attribute("message", *test.skipped) + "/>" : "";
}

}  // namespace

std::string to_junit(const JUnitSuite& suite) {
  std::string cases;
  std::size_t failures = 0;
  std::size_t skipped = 0;
  for (const JUnitCase& test : suite.cases) {
    failures += test.failure ? 1 : 0;
    skipped += test.skipped && !test.failure ? 1 : 0;
    cases += "    <testcase" + xml_attribute("classname", suite.class_name) +
             xml_attribute("name", test.name) + '>' + outcome_element(test) + "</testcase>\n";
  }
  return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n  <testsuite" +
         xml_attribute("name", suite.name) +
         xml_attribute("tests", std::to_string(suite.cases.size())) +
         xml_attribute("failures", std::to_string(failures)) +
         xml_attribute("skipped", std::to_string(skipped)) +
         xml_attribute("time", std::to_string(suite.seconds)) + ">\n" + cases +
         "  </testsuite>\n</testsuites>\n";
}

}  // namespace brepbench
