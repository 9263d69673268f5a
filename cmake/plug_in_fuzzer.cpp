// The libFuzzer target of brepbench_plug_in(). Its registry holds one structure.
#include <brepbench/fuzz/libfuzzer/operator_input.hpp>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const auto plugins = brepbench::registered_plugins();
  brepbench::fuzz::test_operator_input_for(BREPBENCH_PROGRAM, plugins, plugins.front().domain,
                                           {reinterpret_cast<const char*>(data), size});
  return 0;
}
