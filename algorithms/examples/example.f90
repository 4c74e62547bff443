! gfortran example.f90 $(pkg-config --libs carlson)
program example
  use, intrinsic :: iso_c_binding
  implicit none

  interface
    pure real(c_double) function carlson_rf(x, y, z) bind(c)
      import
      real(c_double), value :: x, y, z
    end function

    integer(c_int) function carlson_rf_complex_batch(count, x, y, z, out) bind(c)
      import
      integer(c_size_t), value :: count
      complex(c_double_complex), intent(in) :: x(count), y(count), z(count)
      complex(c_double_complex), intent(out) :: out(count)
    end function

    integer(c_int) function carlson_ellip_k_m_batch(count, m, out) bind(c)
      import
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: m(count)
      real(c_double), intent(out) :: out(count)
    end function
  end interface

  complex(c_double_complex) :: z(1)
  real(c_double) :: k(2)

  print '(f16.14)', carlson_rf(1d0, 2d0, 0d0)

  if (carlson_rf_complex_batch(1_c_size_t, [(-1d0, 1d0)], [(0d0, 1d0)], [(0d0, 0d0)], z) /= 0) stop 1
  print '(f16.14, 1x, f17.14)', z

  if (carlson_ellip_k_m_batch(2_c_size_t, [0d0, 0.5d0], k) /= 0) stop 1
  print '(f16.14, 1x, f16.14)', k
end program
