// The JSON names of what checkpoints and baselines hold. See reports' json_fields.hpp. Stored files
// must stay readable, so a name here never changes, and a new field is optional.
#pragma once

#include "study/state.hpp"

namespace carlson::harness {

template <class Visitor>
void fields(Visitor& v, Distribution::Bin& x) {
  v("index", x.index);
  v("count", x.count);
  v("offsets", x.offsets);
}

template <class Visitor>
void fields(Visitor& v, Distribution& x) {
  v("bins", x.bins);
  v("max", x.max);
}

template <class Visitor>
void fields(Visitor& v, Sample& x) {
  v("index", x.index);
  v("args", x.args);
  v("computed", x.computed);
  v("failure", x.failure);
  v("ulp", x.ulp);
}

template <class Visitor>
void fields(Visitor& v, Summary& x) {
  v("samples", x.samples);
  v("failures", x.failures);
  v("skipped", x.skipped);
  v("uncertified", x.uncertified);
  v("over_limit", x.over_limit);
  v("ulp", x.ulp);
  v("relative", x.relative);
  v("worst", x.worst);
  v("failed", x.failed);
  v("failing", x.failing);
  v("timed", x.timed);
  v("seconds", x.seconds);
}

template <class Visitor>
void fields(Visitor& v, Found& x) {
  v("implementation", x.implementation);
  v("function", x.function);
  v("traits", x.traits);
  v("description", x.description);
  v("shrunk", x.shrunk);
  v("original", x.original);
}

template <class Visitor>
void fields(Visitor& v, Tally& x) {
  v("summaries", x.summaries);
  v("cases", x.cases);
  v("findings", x.findings);
  v("map_rows", x.map_rows);
}

template <class Visitor>
void fields(Visitor& v, Slack& x) {
  v("function", x.function);
  v("domain", x.domain);
  v("ulp", x.ulp);
  v("factor", x.factor);
  v("share", x.share);
  v("failures", x.failures);
}

template <class Visitor>
void fields(Visitor& v, Threshold& x) {
  v("ulp", x.ulp);
  v("above", x.above);
}

template <class Visitor>
void fields(Visitor& v, RecordedCell& x) {
  v("function", x.function);
  v("domain", x.domain);
  v("offered", x.offered);
  v("max_ulp", x.max_ulp);
  v("mean_ulp", x.mean_ulp);
  v("distribution", x.distribution);
  v("worst", x.worst);
  v("failing", x.failing);
  v("failure_examples", x.failure_examples);
}

template <class Visitor>
void fields(Visitor& v, RegressionCase& x) {
  v("function", x.function);
  v("args", x.args);
  v("kind", x.kind);
}

template <class Visitor>
void fields(Visitor& v, RecordedCase& x) {
  v("input", x.input);
  v("ulp", x.ulp);
  v("failure", x.failure);
}

template <class Visitor>
void fields(Visitor& v, Baseline& x) {
  v("implementation", x.implementation);
  v("samples", x.samples);
  v("seed", x.seed);
  v("slack", x.slack);
  v("results", x.results);
  v("cases", x.cases);
}

template <class Visitor>
void fields(Visitor& v, Cell& x) {
  v("name", x.name);
  v("domain", x.domain);
}

template <class Visitor>
void fields(Visitor& v, MapSettings& x) {
  v("subject", x.subject);
  v("args", x.args);
  v("axes", x.axes);
  v("x", x.x);
  v("y", x.y);
  v("size", x.size);
}

template <class Visitor>
void fields(Visitor& v, GateSettings& x) {
  v("path", x.path);
  v("update", x.update);
  v("baseline", x.baseline);
}

template <class Visitor>
void fields(Visitor& v, Settings& x) {
  v("kind", x.kind);
  v("implementations", x.implementations);
  v("names", x.names);
  v("domains", x.domains);
  v("ranges", x.ranges);
  v("case_files", x.case_files);
  v("at", x.at);
  v("samples", x.samples);
  v("evals", x.evals);
  v("seed", x.seed);
  v("max_ulp", x.max_ulp);
  v("gate", x.gate);
  v("cells", x.cells);
  v("identities", x.identities);
  v("cases", x.cases);
  v("maps", x.maps);
}

template <class Visitor>
void fields(Visitor& v, Shard& x) {
  v("index", x.index);
  v("count", x.count);
}

template <class Visitor>
void fields(Visitor& v, State& x) {
  v("version", x.version);
  v("settings", x.settings);
  v("shard", x.shard);
  v("done", x.done);
  v("seconds", x.seconds);
  v("tally", x.tally);
}

}  // namespace carlson::harness
