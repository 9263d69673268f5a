// How walks call their visitors.
#pragma once

#include <concepts>
#include <type_traits>

namespace brepbench {

/// Calls a visitor. One that returns void goes on; one that returns bool stops a walk with false.
/// Every for_each_* returns false if and only if its visitor stopped it.
template <class Visitor, class... Items>
constexpr bool proceed(Visitor& visitor, Items... items) {
  if constexpr (std::is_void_v<decltype(visitor(items...))>) {
    visitor(items...);
    return true;
  } else {
    return visitor(items...);
  }
}

template <class Signature>
class FunctionRef;

/// Refers to a callable that outlives it. One that returns void counts as returning true.
/// A walk that takes one is compiled once, however many visitors it has.
template <class... Arguments>
class FunctionRef<bool(Arguments...)> {
 public:
  template <class Callable>
    requires(!std::same_as<std::remove_cvref_t<Callable>, FunctionRef>)
  FunctionRef(Callable&& callable)
      : callable_(&callable), call_(&call<std::remove_reference_t<Callable>>) {}

  bool operator()(Arguments... arguments) const { return call_(callable_, arguments...); }

 private:
  template <class Callable>
  static bool call(const void* callable, Arguments... arguments) {
    return proceed(*static_cast<Callable*>(const_cast<void*>(callable)), arguments...);
  }

  const void* callable_;
  bool (*call_)(const void*, Arguments...);
};

template <class Item>
using VisitorRef = FunctionRef<bool(Item)>;

}  // namespace brepbench
