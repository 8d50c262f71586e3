/* Fortran has no way to ask what the processor can do. The answer is 2 for AVX-512, 1 for AVX2
   with fused multiply-add, and 0 for neither. */
void vector_level(int *level)
{
    *level = 0;
#if defined(__x86_64__) && defined(__GNUC__)
    if (!(__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))) return;
    *level = 1;
    if (__builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq")
        && __builtin_cpu_supports("avx512vl") && __builtin_cpu_supports("avx512bw")) *level = 2;
#endif
}

/* Nor can it fetch memory ahead. A prefetch never faults, even beyond the end of an array. */
void prefetch(const double *values, int first, int count)
{
    for (int at = 0; at < count; at += 8) __builtin_prefetch(values + first + at);
}
