"""Constants as the published calculations round them."""

GRAVITY_M_S2 = 9.81
WATER_WEIGHT_KN_M3 = 10.0
