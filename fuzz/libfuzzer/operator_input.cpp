#include <brepbench/fuzz/libfuzzer/operator_input.hpp>

#include <brepbench/fuzz/failure_report.hpp>
#include <brepbench/fuzz/report_text.hpp>
#include <brepbench/fuzz/run/byte_run.hpp>

#include <cstdio>
#include <cstdlib>

namespace brepbench::fuzz {

void test_operator_input(std::span<const Plugin> structures, Domain domain,
                         std::string_view bytes) {
  test_operator_input_for("brepbench", structures, domain, bytes);
}

void test_operator_input_for(std::string_view program, std::span<const Plugin> structures,
                             Domain domain, std::string_view bytes) {
  static const Shared<Journal> journal;
  journal->guard([&] { play_bytes({structures}, domain, bytes, *journal); });
  if (!journal->has_fault()) return;
  std::fprintf(stderr, "%sTo shrink it: %s fuzz --domain %s --input FILE\n",
               report_of(*journal->failure()).c_str(), shell_word(program).c_str(),
               std::string{to_string(domain)}.c_str());
  std::abort();
}

}  // namespace brepbench::fuzz
