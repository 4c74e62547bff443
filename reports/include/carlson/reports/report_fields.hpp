// The JSON names of a report's parts. See json_fields.hpp.
#pragma once

#include <carlson/reports/report.hpp>

namespace carlson::reports {

template <class Visitor>
void fields(Visitor& v, Axis& x) {
  v("label", x.label);
  v("scale", x.scale);
  v("values", x.values);
}

template <class Visitor>
void fields(Visitor& v, Panel& x) {
  v("kind", x.kind);
  v("implementation", x.implementation);
  v("cells", x.cells);
  v("command_start", x.command_start);
  v("command_separator", x.command_separator);
  v("command_end", x.command_end);
}

template <class Visitor>
void fields(Visitor& v, Map& x) {
  v("title", x.title);
  v("shape", x.shape);
  v("args", x.args);
  v("x", x.x);
  v("y", x.y);
  v("cosines", x.cosines);
  v("sines", x.sines);
  v("panels", x.panels);
}

template <class Visitor>
void fields(Visitor& v, Case& x) {
  v("args", x.args);
  v("computed", x.computed);
  v("reference", x.reference);
  v("failure", x.failure);
  v("ulp", x.ulp);
  v("ulp_re", x.ulp_re);
  v("ulp_im", x.ulp_im);
  v("relative_error", x.relative_error);
  v("condition", x.condition);
  v("command", x.command);
}

template <class Visitor>
void fields(Visitor& v, Bin& x) {
  v("up_to", x.up_to);
  v("count", x.count);
}

template <class Visitor>
void fields(Visitor& v, Quantiles& x) {
  v("p50", x.p50);
  v("p90", x.p90);
  v("p99", x.p99);
  v("p999", x.p999);
}

template <class Visitor>
void fields(Visitor& v, Result& x) {
  v("implementation", x.implementation);
  v("function", x.function);
  v("family", x.family);
  v("domain", x.domain);
  v("offered", x.offered);
  v("samples", x.samples);
  v("max_ulp", x.max_ulp);
  v("mean_ulp", x.mean_ulp);
  v("max_relative_error", x.max_relative_error);
  v("mean_relative_error", x.mean_relative_error);
  v("correctly_rounded", x.correctly_rounded);
  v("failures", x.failures);
  v("uncertified", x.uncertified);
  v("over_limit", x.over_limit);
  v("limit", x.limit);
  v("passed", x.passed);
  v("quantiles", x.quantiles);
  v("relative_error_quantiles", x.relative_error_quantiles);
  v("histogram", x.histogram);
  v("worst", x.worst);
  v("failed", x.failed);
}

template <class Visitor>
void fields(Visitor& v, Identity& x) {
  v("name", x.name);
  v("formula", x.formula);
  v("domain", x.domain);
  v("implementation", x.implementation);
  v("offered", x.offered);
  v("samples", x.samples);
  v("max_residual", x.max_residual);
  v("limit", x.limit);
  v("failures", x.failures);
  v("passed", x.passed);
  v("worst_args", x.worst_args);
  v("command", x.command);
}

template <class Visitor>
void fields(Visitor& v, CheckValue& x) {
  v("implementation", x.implementation);
  v("function", x.function);
  v("args", x.args);
  v("expected", x.expected);
  v("computed", x.computed);
  v("offered", x.offered);
  v("passed", x.passed);
}

template <class Visitor>
void fields(Visitor& v, NamedCase& x) {
  v("implementation", x.implementation);
  v("function", x.function);
  v("kind", x.kind);
  v("note", x.note);
  v("passed", x.passed);
  v("result", x.result);
}

template <class Visitor>
void fields(Visitor& v, Finding& x) {
  v("implementation", x.implementation);
  v("function", x.function);
  v("description", x.description);
  v("shrunk", x.shrunk);
  v("found", x.found);
}

template <class Visitor>
void fields(Visitor& v, Change& x) {
  v("implementation", x.implementation);
  v("function", x.function);
  v("domain", x.domain);
  v("worse", x.worse);
  v("description", x.description);
  v("command", x.command);
}

template <class Visitor>
void fields(Visitor& v, Gate& x) {
  v("baseline", x.baseline);
  v("updated", x.updated);
  v("update_command", x.update_command);
  v("changes", x.changes);
}

template <class Visitor>
void fields(Visitor& v, Timing& x) {
  v("implementation", x.implementation);
  v("function", x.function);
  v("domain", x.domain);
  v("nanoseconds_per_call", x.nanoseconds_per_call);
}

template <class Visitor>
void fields(Visitor& v, Run& x) {
  v("command", x.command);
  v("seed", x.seed);
  v("version", x.version);
  v("compiler", x.compiler);
  v("cpu", x.cpu);
  v("instruction_set", x.instruction_set);
  v("libraries", x.libraries);
  v("threads", x.threads);
  v("ranks", x.ranks);
  v("finished", x.finished);
  v("seconds", x.seconds);
  v("timings", x.timings);
}

template <class Visitor>
void fields(Visitor& v, Report& x) {
  v("kind", x.kind);
  v("passed", x.passed);
  v("judged", x.judged);
  v("partial", x.partial);
  v("shard", x.shard);
  v("run", x.run);
  v("results", x.results);
  v("identities", x.identities);
  v("check_values", x.check_values);
  v("regressions", x.regressions);
  v("disagreements", x.disagreements);
  v("findings", x.findings);
  v("gate", x.gate);
  v("maps", x.maps);
}

}  // namespace carlson::reports
