/* Fortran has no way to ask what the processor can do. */
void has_avx2(int *answer)
{
#if defined(__x86_64__) && defined(__GNUC__)
    *answer = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma");
#else
    *answer = 0;
#endif
}
