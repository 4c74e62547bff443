// The library beside its peers, on the same inputs. Boost and GSL are called through their
// plug-ins, loaded into this process, which adds about a nanosecond to a call.
#include <carlson/plugin.h>
#include <dlfcn.h>
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <carlson/jacobi.hpp>
#include <utility>

#include "benchmarks.hpp"
#include "catalog/unusual.hpp"
#include "implementations/child.hpp"
#include "kernels/table.hpp"

namespace carlson::benchmarks {
namespace {

using harness::Complex;
using harness::Function;

constexpr std::size_t kCalls = 8192;  // too many for the branch predictor to learn

template <class T>
struct Inputs {
  explicit Inputs(const std::vector<Point>& points)
      : arity(points.front().size), columns(arity), out(points.size()) {
    for (const Point& point : points) {
      for (std::size_t i = 0; i < arity; ++i) {
        if constexpr (std::is_same_v<T, double>) {
          rows.push_back(point[i].real());
        } else {
          rows.push_back(point[i]);
        }
        columns[i].push_back(rows.back());
      }
    }
  }

  std::size_t arity;
  std::vector<T> rows;
  std::vector<std::vector<T>> columns;
  std::vector<T> out;
};

template <class T>
void add_ours(const std::string& name, const harness::Native<T>& native,
              const std::vector<Point>& points) {
  if (native.scalar == nullptr) {
    return;
  }
  const auto in = std::make_shared<Inputs<T>>(points);
  add(name + "-batch", points.size(), [=] { native.batch(in->columns.data(), in->out, 0); });
  add(name + "-scalar", points.size(), [=] {
    for (std::size_t i = 0; i < in->out.size(); ++i) {
      in->out[i] = native.scalar(&in->rows[i * in->arity], 0);
    }
  });
}

void add_peer(const std::string& group, const std::string& peer, const Function& function,
              const std::vector<Point>& points) {
  void* module = dlopen(fmt::format("{}/{}.so", CARLSON_MODULE_FOLDER, peer).c_str(), RTLD_NOW);
  if (module == nullptr) {
    return;
  }
  const auto evaluate = reinterpret_cast<decltype(&carlson_plugin_evaluate)>(
      dlsym(module, "carlson_plugin_evaluate"));
  const auto in = std::make_shared<Inputs<Complex>>(points);
  const auto pass = [=, &function](std::size_t rows) {
    return evaluate(function.name.c_str(), 0, rows,
                    reinterpret_cast<const double*>(in->rows.data()),
                    reinterpret_cast<double*>(in->out.data()));
  };
  if (pass(1) == 0) {
    add(group + "/" + peer, points.size(), [=] { pass(in->out.size()); });
  }
}

/// SciPy times one call of its ufunc on whole arrays, in a process of its own.
void add_scipy(const std::string& group, const Function& function,
               const std::vector<Point>& points) {
  const auto run = [&function, points](benchmark::State& state) {
    static harness::Child python({CARLSON_SCIPY_PYTHON, CARLSON_SCIPY_TIMER}, nullptr);
    std::string request = function.name;
    for (const Point& point : points) {
      request += fmt::format(" {}", fmt::join(point.texts(), ","));
    }
    while (state.KeepRunningBatch(static_cast<benchmark::IterationCount>(points.size()))) {
      python.send(request + "\n");
      while (!python.received.ends_with('\n') && python.wait(60) == harness::Child::Event::data) {
      }
      state.SetIterationTime(std::stod(std::exchange(python.received, "")));
    }
  };
  if (!std::string_view(CARLSON_SCIPY_PYTHON).empty()) {
    benchmark::RegisterBenchmark((group + "/scipy").c_str(), run)->UseManualTime();
  }
}

constexpr std::array<std::pair<std::string_view, detail::Function>, 5> kSymmetric{
    {{"rf", detail::Function::rf},
     {"rc", detail::Function::rc},
     {"rd", detail::Function::rd},
     {"rj", detail::Function::rj},
     {"rg", detail::Function::rg}}};

template <class T>
void add_symmetric(const Function& function, detail::Function id, const std::string& domain) {
  constexpr bool kReal = std::is_same_v<T, double>;
  const std::string group = function.name + "/" + domain;
  const std::vector<Point> points =
      kReal ? samples(function, domain, kCalls) : complex_samples(function, kCalls);
  if constexpr (kReal) {
    add_ours(group + "/accurate", function.accurate.real, points);
    add_ours(group + "/fast", function.fast.real, points);
  } else {
    add_ours(group + "/accurate", function.accurate.complex, points);
    add_ours(group + "/fast", function.fast.complex, points);
    add_scipy(group, function, points);
  }
  for (const char* peer : {"boost", "boost-double", "gsl"}) {
    if (kReal && (domain == "real" || peer == std::string_view("boost"))) {
      add_peer(group, peer, function, points);
    }
  }
  if (domain != "real-wide") {
    add(group + "/last-stage", 256, [id, in = std::make_shared<Inputs<T>>(points)] {
      const auto& kernel = detail::instruction_sets().front().kernels.at<T>(id);
      for (std::size_t i = 0; i < 256; ++i) {
        in->out[i] = kernel.careful(&in->rows[i * in->arity], 0, kernel);
      }
    });
  }
}

/// The samples of `real`, with small imaginary parts; and the whole domain of nearly real calls,
/// which has extreme sizes and zeros of the function too.
void add_nearly_real(const Function& function) {
  std::vector<Point> points = samples(function, "real", kCalls);
  for (std::size_t i = 0; i < points.size(); ++i) {
    harness::Random random(1, "nearly real", i);
    points[i] = harness::nearly_real(random, points[i], points[i].size);
  }
  add_ours(function.name + "/nearly-real/accurate", function.accurate.complex, points);
  add_ours(function.name + "/complex-nearly-real/accurate", function.accurate.complex,
           samples(function, "complex-nearly-real", 512));
}

/// Every peer computes sn, cn and dn together. Boost takes k, and the others m.
template <class Three>
void add_jacobi(const std::string& name, Three three) {
  const Function& function = harness::function_named(name);
  const std::string group = name + "/real";
  const std::vector<Point> points = samples(function, "real", kCalls);
  add_ours(group + "/accurate", function.accurate.real, points);
  const auto in = std::make_shared<Inputs<double>>(points);
  add(group + "/accurate-3-scalar", kCalls, [=] {
    for (std::size_t i = 0; i < kCalls; ++i) {
      benchmark::DoNotOptimize(three(in->columns[0][i], in->columns[1][i]));
    }
  });
  const auto out = std::make_shared<Inputs<double>>(points);
  add(group + "/accurate-3-batch", kCalls,
      [=] { three(in->columns[0], in->columns[1], out->columns[0], out->columns[1], out->out); });
  for (const char* peer : {"boost", "boost-double", "gsl"}) {
    add_peer(group, peer, function, points);
  }
  if (name.ends_with("_m")) {
    add_scipy(group, function, points);
  }
}

/// The slowest calls that are known.
void add_slowest() {
  const auto add_call = [](const std::string& name, const Point& point) {
    add("slowest/" + name + "/accurate", 1, [&function = harness::function_named(name), point] {
      benchmark::DoNotOptimize(function.value(point));
    });
  };
  const Complex y(-1e180, 1.5e-323);
  add_call("rj", {{Complex(-1e180, -5e-324), y, y, Complex(-1e180)}, true});
  add_call("ellip_pi_inc",
           {{Complex(-100, -1e180), Complex(1e-180, -1.5e-323), Complex(0x1p1023, -1)}, true});
  add_call("jacobi_dn_m", {1e308, -1e308});
  add_call("quartic", {2.0, 0.0, 5e-324, 2.0, 0.0, -5e-324, 0.0, 5e-324});
}

std::uint64_t passed_on = 0;

template <class T>
double last_stage_rate(const Function& function, detail::Function id, std::string_view domain) {
  constexpr std::size_t kSamples = 1'000'000;
  const Inputs<T> in(samples(function, domain, kSamples));
  passed_on = 0;
  auto kernel = detail::instruction_sets().front().kernels.at<T>(id);
  kernel.careful = [](const T*, double, const auto&) {
    ++passed_on;
    return T();
  };
  for (std::size_t i = 0; i < kSamples; ++i) {
    kernel.scalar(&in.rows[i * in.arity], 0, kernel);
  }
  return static_cast<double>(passed_on) / kSamples;
}

/// Through its C interface, since that has plain names.
template <class T, class... Columns>
bool add_earlier_batch(void* library, const std::string& name) {
  constexpr bool kReal = std::is_same_v<T, double>;
  const std::string symbol = "carlson_" + name + (kReal ? "_batch" : "_complex_batch");
  const auto batch =
      reinterpret_cast<int (*)(std::size_t, Columns..., T*)>(dlsym(library, symbol.c_str()));
  const Function& function = harness::function_named(name);
  const auto in = std::make_shared<Inputs<T>>(kReal ? samples(function, "real", kCalls)
                                                    : complex_samples(function, kCalls));
  add(name + (kReal ? "/real" : "/complex") + "/earlier-batch", kCalls, [=] {
    [&]<std::size_t... I>(std::index_sequence<I...>) {
      batch(kCalls, in->columns[I].data()..., in->out.data());
    }
    (std::index_sequence_for<Columns...>());
  });
  return batch != nullptr;
}

template <class T, class C = const T*>
bool add_earlier_batches(void* library) {
  return add_earlier_batch<T, C, C>(library, "rc") &&
         add_earlier_batch<T, C, C, C>(library, "rf") &&
         add_earlier_batch<T, C, C, C>(library, "rd") &&
         add_earlier_batch<T, C, C, C>(library, "rg") &&
         add_earlier_batch<T, C, C, C, C>(library, "rj");
}

}  // namespace

bool add_earlier_library(const char* path) {
  void* library = dlopen(path, RTLD_NOW);
  if (library != nullptr && add_earlier_batches<double>(library) &&
      add_earlier_batches<Complex>(library)) {
    return true;
  }
  fmt::print(stderr, "--earlier: {} is not a shared Carlson library that can be loaded\n", path);
  return false;
}

void add_library_benchmarks() {
  for (const auto& [name, id] : kSymmetric) {
    const Function& function = harness::function_named(name);
    add_symmetric<double>(function, id, "real");
    add_symmetric<double>(function, id, "real-wide");
    add_symmetric<Complex>(function, id, "complex");
    add_nearly_real(function);
  }
  for (const char* name : {"ellip_k_m", "ellip_f_m", "ellip_e_inc_m", "ellip_pi_inc_m"}) {
    const Function& function = harness::function_named(name);
    add_ours(function.name + "/complex/accurate", function.accurate.complex,
             samples(function, "complex", kCalls));
    add_nearly_real(function);
  }
  add_jacobi("jacobi_sn", [](const auto& u, const auto& k, auto&... out) {
    return jacobi_sncndn(u, Modulus(k), out...);
  });
  add_jacobi("jacobi_sn_m", [](const auto& u, const auto& m, auto&... out) {
    return jacobi_sncndn_m(u, Parameter(m), out...);
  });
  add_slowest();
  for (const char* name : {"ellip_k_m", "ellip_e_m"}) {
    const Function& function = harness::function_named(name);
    const std::vector<Point> points = samples(function, "real", kCalls);
    add_ours(function.name + "/real/accurate", function.accurate.real, points);
    add_scipy(function.name + "/real", function, points);
  }
  for (const char* name :
       {"ellip_k", "ellip_e", "ellip_d", "ellip_f", "ellip_e_inc", "ellip_pi_inc"}) {
    const Function* function = &harness::function_named(name);
    const std::vector<Point> points = samples(*function, "real", kCalls);
    add_ours(function->name + "/real/accurate", function->accurate.real, points);
    for (const char* peer : {"boost", "boost-double", "gsl", "std"}) {
      add_peer(function->name + "/real", peer, *function, points);
    }
  }
}

void print_last_stage_rates() {
  fmt::print("Calls in 10,000 that reach the last stage, from a million\n");
  for (const auto& [name, id] : kSymmetric) {
    const Function& function = harness::function_named(name);
    fmt::print("  {}  real {:.2f}  complex {:.2f}\n", name,
               1e4 * last_stage_rate<double>(function, id, "real"),
               1e4 * last_stage_rate<Complex>(function, id, "complex"));
  }
}

}  // namespace carlson::benchmarks
