/* The four programs in double precision, for C99 and C++. docs/fortran.md is the manual.
   Each struct has the members of the Fortran type of the same name, in the same order. */
#ifndef SURFCOND_H
#define SURFCOND_H

#ifdef __cplusplus
extern "C" {
#else
#include <stdbool.h>
#endif

/* What the functions return. After any status but success, every double of the result is NaN. */
enum {
    SURFCOND_NO_RESULT = -1, /* PKDT2: the water enters the second section above 45 deg C */
    SURFCOND_SUCCESS = 0,
    SURFCOND_OVERFLOW = 1,
    SURFCOND_PRESSURE_TOO_LOW = 4,
    SURFCOND_PRESSURE_TOO_HIGH = 5,
    SURFCOND_NO_HEAT_TRANSFER = 6,
    SURFCOND_NOT_CONVERGED = 7,
    SURFCOND_STEP_TOO_COARSE = 8,
    SURFCOND_INVALID_CARD = 9, /* an impossible value, or a null card or result */
    SURFCOND_INVALID_TABLE = 10
};

typedef struct surfcond_steam_table {
    int rows;                          /* of each column; at least two */
    const double *temperatures;        /* deg C, ascending */
    const double *pressures;           /* kPa, ascending */
    const double *technical_pressures; /* kgf/cm2; if NULL, from the pressures */
} surfcond_steam_table;

typedef struct surfcond_condi_card {
    double steam_flow;                     /* kg/s */
    double water_inlet;                    /* temperature, deg C */
    double water_speed;                    /* in the tubes, m/s */
    double inner_diameter, outer_diameter; /* of a tube, mm */
    double enthalpy_drop;                  /* the heat that the steam gives up, kJ/kg */
    double material_factor;                /* for the tubes' alloy; 1 for brass */
    double passes;                         /* how often the water crosses the condenser */
    double pressure;                       /* of the steam, kPa */
    double water_flow;                     /* kg/s */
} surfcond_condi_card;

typedef struct surfcond_condi_result {
    double cleanliness, speed_exponent, speed_exponent_limit, speed_factor;
    double cold_water_coefficient, temperature_factor, pass_factor, load_factor;
    double heat_transfer_coefficient;               /* W/(m2 K) */
    double cooling_ratio;                           /* water flow over steam flow */
    double water_rise;                              /* K */
    double water_outlet, saturation_temperature;    /* deg C */
    double mean_temperature_difference;             /* K */
    double area, tube_count, tube_length;           /* m2, a number that is not rounded, m */
    double assumed_steam_load, specific_steam_load; /* steam flow over area, g/(m2 s) */
    int iterations;
} surfcond_condi_result;

typedef struct surfcond_conb2_card {
    double steam_flow;                     /* to one section, kg/s */
    double water_inlet;                    /* temperature, deg C */
    double water_speed;                    /* in the tubes, m/s */
    double outer_diameter, inner_diameter; /* of a tube, mm */
    double tube_length;                    /* m */
    double enthalpy_drop;                  /* the heat that the steam gives up, kJ/kg */
    double material_factor;                /* for the tubes' alloy; 1 for brass */
    double passes;                         /* how often the water crosses a section */
    double pressure;                       /* the mean of the two sections, kPa */
} surfcond_conb2_card;

typedef struct surfcond_conb2_section {
    double cleanliness, speed_exponent, speed_exponent_limit, speed_factor;
    double cold_water_coefficient, temperature_factor, pass_factor, load_factor;
    double heat_transfer_coefficient; /* W/(m2 K) */
    double water_inlet;               /* deg C */
    double transfer_units;            /* the exponent n of equation (2.5) */
    double terminal_difference;       /* steam less water outlet temperature, K */
    double saturation_temperature;    /* deg C */
    double pressure;                  /* kPa */
} surfcond_conb2_section;

typedef struct surfcond_conb2_result {
    double specific_steam_load; /* steam flow over area, g/(m2 s) */
    double area, tube_area;     /* of one section and of one tube, m2 */
    double tube_count;          /* of one section, not rounded */
    double water_flow;          /* kg/s */
    double cooling_ratio;       /* water flow over one section's steam flow */
    double water_rise;          /* in each section, K */
    double mean_pressure;       /* kPa */
    int steps;                  /* of the steam load, from 10.5; negative if it went down */
    surfcond_conb2_section first, second;
} surfcond_conb2_result;

/* For PKDT2, the area, the tubes and the steam flows are those of one section. */
typedef struct surfcond_pkdt_card {
    double passes;          /* how often the water crosses the condenser */
    double inner_diameter;  /* of a tube, mm */
    double material_factor; /* for the tubes' alloy; 1 for brass */
    double area;            /* the cooling surface, m2 */
    double enthalpy_drop;   /* the heat that the steam gives up, kJ/kg */
    double tube_count;
    double water_flow;         /* kg/s */
    double water_inlet;        /* temperature, deg C */
    double steam_flow;         /* at this point, kg/s */
    double nominal_steam_flow; /* at full load, kg/s */
} surfcond_pkdt_card;

typedef struct surfcond_pkdt_result {
    double cleanliness, speed_exponent, speed_exponent_limit, speed_factor;
    double cold_water_coefficient, temperature_factor, pass_factor, load_factor;
    double heat_transfer_coefficient;    /* W/(m2 K) */
    double water_inlet;                  /* deg C */
    double water_speed;                  /* in the tubes, m/s */
    double specific_steam_load;          /* nominal steam flow over area, g/(m2 s) */
    double nominal_cooling_ratio;        /* water flow over nominal steam flow */
    double nominal_water_rise;           /* K */
    double transfer_units;               /* the exponent n of equation (2.5) */
    double nominal_terminal_difference;  /* K */
    double relative_load, load_sum;      /* R, and s + R, of equation (9.4) */
    double boundary_steam_flow;          /* up to which equation (9.4) holds, kg/s */
    double cooling_ratio;                /* water flow over steam flow */
    double water_rise;                   /* K */
    double water_outlet;                 /* deg C */
    double terminal_difference;          /* steam less water outlet temperature, K */
    double saturation_temperature;       /* deg C */
    double technical_pressure, pressure; /* kgf/cm2 and kPa */
} surfcond_pkdt_result;

typedef struct surfcond_pkdt2_result {
    surfcond_pkdt_result first, second;
} surfcond_pkdt2_result;

/* Each function returns a status, and may run in several threads at once. A null table means the
   default one. Unless it is NULL, extrapolated tells whether the results rest on values beyond
   the ends of the table. */
int surfcond_run_condi(const surfcond_condi_card *card, const surfcond_steam_table *table,
                       surfcond_condi_result *found, bool *extrapolated);
int surfcond_run_conb2(const surfcond_conb2_card *card, const surfcond_steam_table *table,
                       surfcond_conb2_result *found, bool *extrapolated);
int surfcond_run_pkdt(const surfcond_pkdt_card *card, const surfcond_steam_table *table,
                      surfcond_pkdt_result *found, bool *extrapolated);
int surfcond_run_pkdt2(const surfcond_pkdt_card *card, const surfcond_steam_table *table,
                       surfcond_pkdt2_result *found, bool *extrapolated);

#ifdef __cplusplus
}
#endif
#endif
