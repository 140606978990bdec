// The seconds of a Gauss-Legendre rule by Arb, which mirrors half of it. Usage: arb N DIGITS
#include <cmath>
#include <cstdio>
#include <cstdlib>
#if __has_include(<flint/arb_hypgeom.h>)
#include <flint/arb_hypgeom.h>
#else
#include <arb_hypgeom.h>
#endif

#include "timing.h"

int main(int, char **argv) {
  int n = std::atoi(argv[1]);
  slong bits = std::ceil(std::atoi(argv[2]) * std::log2(10.0));
  arb_t node, weight;
  arb_init(node);
  arb_init(weight);
  std::printf("%g\n", median_seconds([&] {
                for (int k = 0; k < (n + 1) / 2; k++) {
                  arb_hypgeom_legendre_p_ui_root(node, weight, n, k, bits);
                }
              }));
}
