"""The exposures of each code, which its parameters are named after."""

BAEL_EXPOSURES = ("indoor", "weather", "aggressive", "sea")
EC2_EXPOSURES = ("X0", "XC1", "XC2", "XC3", "XC4", "XD1", "XD2", "XD3", "XS1", "XS2", "XS3")
