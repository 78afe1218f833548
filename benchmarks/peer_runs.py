"""The peers' side of each comparison. peers.py starts this in the peer's own environment."""

import json
import math
import sys
import time
from pathlib import Path

FOOT, INCH, GALLON_A_MINUTE, PSI = 0.3048, 0.0254, 6.30902e-5, 6894.757

# TSNet wants a pipe between the reservoir and the pipe that ends in the valve. A roughness of
# 0,1 mm gives the case's friction factor.
NETWORK = """\
[JUNCTIONS]
J0 0 0
J1 0 0
J2 0 {litres}
[RESERVOIRS]
R {head}
[PIPES]
P0 R J0 {half} {millimetres} 0.1 0 Open
P1 J0 J1 {half} {millimetres} 0.1 0 Open
[VALVES]
V J1 J2 {millimetres} TCV 0 0
[OPTIONS]
Units LPS
Headloss D-W
[TIMES]
Duration 0
[END]
"""


def least_seconds(job, repeats):
    times = []
    for _ in range(repeats):
        start = time.process_time()
        job()
        times.append(time.process_time() - start)
    return min(times)


def run_hydrogenerate(case):
    import pandas as pd
    from HydroGenerate.hydropower_potential import calculate_hp_potential

    days = pd.date_range(case["start"], periods=len(case["flows"]))
    frame = pd.DataFrame({"flow": case["flows"]}, index=days)

    def energy():
        result = calculate_hp_potential(
            flow=frame.copy(),
            flow_column="flow",
            head=100,
            design_flow=11,
            units="SI",
            hydropower_type="DIVERSION",
            turbine_type="Kaplan",
            generator_efficiency=96,
            penstock_headloss_calculation=True,
            penstock_length=600,
            penstock_diameter=2,
            penstock_material="Steel",
            annual_caclulation=True,
        )
        return float(result.annual_dataframe_output["total_annual_energy_KWh"].mean() / 1e3)

    return {"seconds": least_seconds(energy, 15), "energy": energy()}


def run_tsnet(case):
    import tsnet

    sizes = {"litres": case["flow"] * 1e3, "millimetres": case["diameter"] * 1e3}
    network = NETWORK.format(head=case["head"], half=case["length"] / 2, **sizes)
    Path("case.inp").write_text(network)
    model = tsnet.network.TransientModel("case.inp")
    model.set_wavespeed(case["celerity"])
    model.set_time(case["duration"], case["length"] / case["celerity"] / (case["cells"] + 0.01))
    model.valve_closure("V", [case["closure"], 0, 0, 1])
    model = tsnet.simulation.Initializer(model, 0, "DD")
    start = time.process_time()
    model = tsnet.simulation.MOCSimulator(model, "no", "steady")
    seconds = time.process_time() - start
    nodes = sum(pipe.number_of_segments + 1 for _, pipe in model.pipes())
    heads = model.get_node("J1").head
    return {"node_steps": nodes * (len(heads) - 1), "seconds": seconds, "peak": max(heads)}


def run_rthym(case):
    import rthym_moc as moc

    length, diameter, flow = case["length"], case["diameter"], case["flow"]
    velocity = 4 * flow / (math.pi * diameter**2)
    loss = case["friction"] * length / diameter * velocity**2 / 19.62
    # It takes Hazen-Williams's C, and finds the celerity from the wall by Korteweg's formula.
    coefficient = flow * (10.67 * length / (loss * diameter**4.87)) ** (1 / 1.852)
    modulus, bulk, rigid = 206e9, 2.2e9, 4860 * FOOT
    wall = bulk * diameter / (modulus * ((rigid / case["celerity"]) ** 2 - 1))
    solver, demand = moc.MOCSolver(), flow / GALLON_A_MINUTE
    source, valve, pipe = moc.NodeInput(), moc.NodeInput(), moc.PipeInput()
    source.id, source.type, source.head = "R", "PressureBoundary", case["head"] / FOOT
    valve.id, valve.type, valve.head = "J", "OutflowNode", (case["head"] - loss) / FOOT
    valve.demand = demand
    solver.add_node(source)
    solver.add_node(valve)
    pipe.id, pipe.from_node, pipe.to_node, pipe.flow_gpm = "P", "R", "J", demand
    pipe.length, pipe.diameter, pipe.roughness = length / FOOT, diameter / INCH, coefficient
    pipe.wall_thickness, pipe.youngs_modulus, pipe.poissons_ratio = wall / INCH, modulus / PSI, 0
    solver.add_pipe(pipe)
    solver.set_demand_schedule("J", [(0.0, demand), (case["closure"], 0.0)])
    step = length / case["celerity"] / case["cells"]

    def run():
        return solver.run(total_time=case["duration"], dt=step, k_bru=0)

    heads, seconds = run()["node_head"]["J"], least_seconds(run, 5)
    node_steps = (case["cells"] + 1) * len(heads)
    return {"node_steps": node_steps, "seconds": seconds, "peak": max(heads) * FOOT}


RUNS = {
    "HydroGenerate": run_hydrogenerate,
    "tsnet": run_tsnet,
    "rthym_moc": run_rthym,
}

if __name__ == "__main__":
    result = RUNS[sys.argv[1]](json.load(sys.stdin))
    print(json.dumps({name: float(value) for name, value in result.items()}))
