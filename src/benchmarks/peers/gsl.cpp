// The seconds of a Gauss-Jacobi rule by GSL's Golub-Welsch method. Usage: gsl N ALPHA BETA
#include <cstdio>
#include <cstdlib>
#include <gsl/gsl_integration.h>

#include "timing.h"

int main(int, char **argv) {
  std::printf("%g\n", median_seconds([&] {
                gsl_integration_fixed_free(gsl_integration_fixed_alloc(
                    gsl_integration_fixed_jacobi, std::atoi(argv[1]), -1, 1, std::atof(argv[2]), std::atof(argv[3])));
              }));
}
