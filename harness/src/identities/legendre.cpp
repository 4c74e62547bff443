// Identities of Legendre's and Bulirsch's integrals, each for the functions of k and those of m.
#include <algorithm>
#include <carlson/datasets/text.hpp>
#include <map>
#include <numbers>

#include "identities/identity.hpp"

namespace carlson::harness {
namespace {

using reference::Arguments;
using reference::ComplexBall;
using reference::Exact;

/// An irrational argument as a fraction, far closer than the reference is asked to resolve.
template <class Compute>
Exact nearly(Compute compute) {
  reference::Float value(768);
  compute(value);
  if (mpfr_number_p(value) == 0) {
    throw std::domain_error("not a real number");
  }
  mpq_class fraction;
  mpfr_get_q(fraction.get_mpq_t(), value);
  return Exact(fraction);
}

Exact nearly(int (*f)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t), const Exact& x) {
  return nearly([&](mpfr_ptr value) {
    mpfr_set_q(value, x.rational().get_mpq_t(), MPFR_RNDN);
    f(value, value, MPFR_RNDN);
  });
}

/// The parameters of one identity, by name, and the terms that can be made of them.
class Legendre {
 public:
  Legendre(bool takes_m, const std::vector<std::string>& names, const Arguments& given)
      : takes_m_(takes_m) {
    for (std::size_t i = 0; i < names.size(); ++i) {
      values_[names[i]] = given[i].re;
    }
    k = takes_m ? values_["m"] : values_["k"];
    m = takes_m ? k : k * k;
    mc = 1.0 - m;
    phi = values_["phi"];
    n = values_["n"];
  }

  [[nodiscard]] Exact at(const std::string& name) const { return values_.at(name); }
  [[nodiscard]] Exact kc() const { return nearly(mpfr_sqrt, mc); }
  [[nodiscard]] Exact complement() const { return takes_m_ ? mc : kc(); }
  [[nodiscard]] Exact tangent() const { return nearly(mpfr_tan, phi); }

  [[nodiscard]] Term term(const Exact& coefficient, std::string name,
                          const std::vector<Exact>& arguments) const {
    name += takes_m_ && find_function(name + "_m") != nullptr ? "_m" : "";
    return {ComplexBall(reference::Ball(coefficient)),
            function_named(name).name,
            {arguments.begin(), arguments.end()}};
  }

  /// Multiplies the term before it.
  [[nodiscard]] Term times(const std::string& name, const std::vector<Exact>& arguments) const {
    Term factor = term(1.0, name, arguments);
    factor.is_factor = true;
    return factor;
  }

  /// f(phi + j pi) = f(phi) + 2j times the complete integral. `rest` follows the modulus.
  [[nodiscard]] std::vector<Term> periodic(const std::string& incomplete,
                                           const std::string& complete,
                                           std::vector<Exact> rest = {}) const {
    const Exact j = at("j");
    if (j.rational().get_den() != 1) {
      throw std::domain_error("j is not an integer");
    }
    rest.insert(rest.begin(), k);
    std::vector<Term> terms{term(2.0 * j, complete, rest)};
    rest.insert(rest.begin(), phi);
    terms.push_back(term(1.0, incomplete, rest));
    rest[0] = phi + j * pi();
    terms.push_back(term(-1.0, incomplete, rest));
    return terms;
  }

  static Exact pi() {
    return nearly([](mpfr_ptr value) { mpfr_const_pi(value, MPFR_RNDN); });
  }

  Exact k;  // or m, as the functions take it
  Exact m;
  Exact mc;
  Exact phi;
  Exact n;

 private:
  bool takes_m_;
  std::map<std::string, Exact> values_;
};

struct Relation {
  std::string name;
  std::string formula;
  std::string parameters;
  std::vector<Term> (*terms)(const Legendre&);
};

std::vector<Relation> relations() {
  using L = const Legendre&;
  using Terms = std::vector<Term>;
  return {{"legendre-relation", "E K' + E' K - K K' = pi/2", "k",
           [](L a) {
             const Exact other = a.complement();
             return Terms{a.term(1.0, "ellip_e", {a.k}),
                          a.times("ellip_k", {other}),
                          a.term(1.0, "ellip_k", {a.k}),
                          a.times("ellip_e", {other}),
                          a.term(-1.0, "ellip_k", {a.k}),
                          a.times("ellip_k", {other}),
                          {ComplexBall(-ldexp(reference::Ball::pi(), -1))}};
           }},
          {"e-from-rd", "(4.2) E = mc (RD(0, mc, 1) + RD(0, 1, mc))/3, mc = 1 - k^2", "k",
           [](L a) {
             return Terms{a.term(-3.0, "ellip_e", {a.k}), a.term(a.mc, "rd", {0.0, a.mc, 1.0}),
                          a.term(a.mc, "rd", {0.0, 1.0, a.mc})};
           }},
          {"k-less-e", "(4.3) K - E = k^2 D", "k",
           [](L a) {
             return Terms{a.term(1.0, "ellip_k", {a.k}), a.term(-1.0, "ellip_e", {a.k}),
                          a.term(-a.m, "ellip_d", {a.k})};
           }},
          {"e-less-k", "(4.4) E - (1 - k^2) K = k^2 B", "k",
           [](L a) {
             return Terms{a.term(1.0, "ellip_e", {a.k}), a.term(-a.mc, "ellip_k", {a.k}),
                          a.term(-a.m, "ellip_b", {a.k})};
           }},
          {"periodic-f", "F(phi + j pi) = F(phi) + 2j K", "j phi k",
           [](L a) { return a.periodic("ellip_f", "ellip_k"); }},
          {"periodic-e", "E(phi + j pi) = E(phi) + 2j E", "j phi k",
           [](L a) { return a.periodic("ellip_e_inc", "ellip_e"); }},
          {"periodic-d", "D(phi + j pi) = D(phi) + 2j D", "j phi k",
           [](L a) { return a.periodic("ellip_d_inc", "ellip_d"); }},
          {"periodic-pi", "Pi(phi + j pi) = Pi(phi) + 2j Pi", "j phi k n",
           [](L a) { return a.periodic("ellip_pi_inc", "ellip_pi", {a.n}); }},
          {"zeta-from-f-e", "K Z(phi) = K E(phi) - E F(phi)", "phi k",
           [](L a) {
             return Terms{a.term(1.0, "ellip_k", {a.k}),  a.times("jacobi_zeta", {a.phi, a.k}),
                          a.term(-1.0, "ellip_k", {a.k}), a.times("ellip_e_inc", {a.phi, a.k}),
                          a.term(1.0, "ellip_e", {a.k}),  a.times("ellip_f", {a.phi, a.k})};
           }},
          {"lambda-from-f-e", "(pi/2) Lambda(phi) = (E - K) F'(phi) + K E'(phi)", "phi k",
           [](L a) {
             const Exact other = a.complement();
             return Terms{a.term(-0.5 * Legendre::pi(), "heuman_lambda", {a.phi, a.k}),
                          a.term(-a.m, "ellip_d", {a.k}), a.times("ellip_f", {a.phi, other}),
                          a.term(1.0, "ellip_k", {a.k}), a.times("ellip_e_inc", {a.phi, other})};
           }},
          {"el1-as-f", "el1(tan phi, kc) = F(phi, k)", "phi k",
           [](L a) {
             return Terms{a.term(1.0, "el1", {a.tangent(), a.kc()}),
                          a.term(-1.0, "ellip_f", {a.phi, a.k})};
           }},
          {"el2-as-e", "el2(tan phi, kc, 1, kc^2) = E(phi, k)", "phi k",
           [](L a) {
             return Terms{a.term(1.0, "el2", {a.tangent(), a.kc(), 1.0, a.mc}),
                          a.term(-1.0, "ellip_e_inc", {a.phi, a.k})};
           }},
          {"el3-as-pi", "el3(tan phi, kc, 1 - n) = Pi(phi, k, n)", "phi k n",
           [](L a) {
             return Terms{a.term(1.0, "el3", {a.tangent(), a.kc(), 1.0 - a.n}),
                          a.term(-1.0, "ellip_pi_inc", {a.phi, a.k, a.n})};
           }},
          {"cel-as-pi", "cel(kc, 1 - n, 1, 1) = Pi(k, n)", "k n", [](L a) {
             return Terms{a.term(1.0, "cel", {a.kc(), 1.0 - a.n, 1.0, 1.0}),
                          a.term(-1.0, "ellip_pi", {a.k, a.n})};
           }}};
}

double draw_parameter(const std::string& name, Random& random) {
  if (name == "phi") {
    return random.uniform(-std::numbers::pi / 2, std::numbers::pi / 2);
  }
  if (name == "j") {
    return random.between(-20, 20);
  }
  return name == "n" ? random.uniform(-4, 4) : random.uniform(1e-3, 1 - 1e-6);
}

}  // namespace

std::vector<Identity> legendre_identities() {
  std::vector<Identity> all;
  for (const Relation& relation : relations()) {
    for (const bool takes_m : {false, true}) {
      std::vector<std::string> names = datasets::split(relation.parameters, ' ');
      std::ranges::replace(names, std::string("k"), std::string(takes_m ? "m" : "k"));
      const auto draw = [=](Random& random) {
        Point point;
        for (const std::string& name : names) {
          point[point.size++] = draw_parameter(name, random);
        }
        return point;
      };
      all.push_back({relation.name + (takes_m ? "-m" : ""),
                     relation.formula,
                     names,
                     {{"real", false, draw}},
                     [=, terms = relation.terms](const Arguments& a) {
                       return terms(Legendre(takes_m, names, a));
                     }});
    }
  }
  return all;
}

}  // namespace carlson::harness
