! A plug-in that offers K(k) for real k.
!
!   gfortran -shared -fPIC plugin.f90 -o mine.so
!   carlson fuzz ellip_k --impl plugin:mine.so
function carlson_plugin_evaluate(name, is_complex, rows, args, results) bind(c) result(status)
  use, intrinsic :: iso_c_binding
  implicit none
  character(kind=c_char), intent(in) :: name(*)
  integer(c_int), value :: is_complex
  integer(c_size_t), value :: rows
  complex(c_double_complex), intent(in) :: args(*)
  complex(c_double_complex), intent(inout) :: results(rows)
  integer(c_int) :: status

  status = 1
  if (.not. is_named('ellip_k' // c_null_char) .or. is_complex /= 0) return
  results = my_k(real(args(1:rows)))
  status = 0

contains

  logical function is_named(text)
    character(*), intent(in) :: text
    integer :: i
    is_named = .false.
    do i = 1, len(text)
      if (name(i) /= text(i:i)) return
    end do
    is_named = .true.
  end function

  elemental function my_k(k)
    real(c_double), intent(in) :: k
    real(c_double) :: my_k, a, b, mean
    a = 1
    b = sqrt((1 - k) * (1 + k))
    do while (abs(a - b) > 1d-9 * a)
      mean = (a + b) / 2
      b = sqrt(a * b)
      a = mean
    end do
    my_k = acos(-1d0) / (a + b)
  end function

end function
