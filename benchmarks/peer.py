"""Prints how many holed plates a second blue-prints checks. It runs in its own environment."""

import random
import time
from importlib import import_module

CHAPTER = "blueprints.codes.eurocode.en_1993_1_1_2005.chapter_6_ultimate_limit_state"
unity = import_module(f"{CHAPTER}.formula_6_5").Form6Dot5UnityCheckTensileStrength
plastic = import_module(f"{CHAPTER}.formula_6_6").Form6Dot6DesignPlasticResistanceGrossCrossSection
ultimate = import_module(f"{CHAPTER}.formula_6_7").Form6Dot7DesignUltimateResistanceNetCrossSection

generator = random.Random(1)
plates = [
    (generator.randrange(120, 401), generator.randrange(8, 21), generator.uniform(5e4, 6e5))
    for _ in range(50_000)
]
start = time.perf_counter()
for b, t, N_Ed in plates:
    N_pl_Rd = plastic(a=b * t, f_y=235, gamma_m0=1.0)
    N_u_Rd = ultimate(a_net=(b - 2 * 22) * t, f_u=360, gamma_m2=1.25)
    bool(unity(n_ed=N_Ed, n_t_rd=min(N_pl_Rd, N_u_Rd)))
print(len(plates) / (time.perf_counter() - start))
