import { describe, expect, test } from "vitest";
import { parseQuantity } from "./parse-quantity.ts";
import { isUnitOf } from "./read-unit.ts";
import { UNIT_SYSTEMS, unitLabel } from "./units.ts";

describe("a typed value", () => {
  test.each([
    [`12'-6"`, "length", "US", 12.5],
    [`12’ 6”`, "length", "US", 12.5],
    [`12'6`, "length", "US", 12.5],
    ["12 ft 6 in", "length", "SI", 3.81],
    [`-2'-3"`, "length", "US", -2.25],
    [`1'-4 1/2"`, "smallLength", "US", 16.5],
    [`12'`, "length", "US", 12],
    [`9"`, "length", "US", 0.75],
    ["12½", "length", "US", 12.5],
    ["3/4", "smallLength", "US", 0.75],
    ["3.048 m", "length", "US", 10],
    ["3 ft", "smallLength", "SI", 914.4],
    ["1.5 ksf", "pressure", "US", 1500],
    ["2 TSF", "pressure", "US", 4000],
    ["1 psi", "pressure", "US", 144],
    ["250 lbs per sq. ft.", "pressure", "US", 250],
    ["12 kN/m²", "pressure", "SI", 12],
    ["1 t/m2", "pressure", "SI", 9.80665],
    ["16 kip", "force", "US", 16_000],
    ["16k", "force", "US", 16_000],
    ["2.4 klf", "forcePerLength", "US", 2400],
    ["2000 kg/m^3", "unitWeight", "SI", 19.6133],
    ["2 Mg/m³", "unitWeight", "SI", 19.6133],
    ["2 g/cm3", "unitWeight", "SI", 19.6133],
    ["2 g/cc", "unitWeight", "SI", 19.6133],
    ["19 kN m⁻³", "unitWeight", "SI", 19],
    ["50 ksi", "steelStress", "US", 50],
    ["200 GPa", "steelStress", "SI", 200_000],
    ["1,250", "pressure", "US", 1250],
    ["1,250.5", "pressure", "SI", 1250.5],
    ["1 250", "pressure", "SI", 1250],
    ["1.250,5", "pressure", "SI", 1250.5],
    ["3,2", "length", "SI", 3.2],
    ["0,250", "length", "US", 0.25],
    ["1.250", "length", "SI", 1.25],
    [".5", "ratio", "US", 0.5],
    ["1.2e3", "force", "US", 1200],
    ["−14", "length", "US", -14],
    ["32°", "angle", "US", 32],
    ["20%", "ratio", "US", 0.2],
    ["1.5H:1V", "ratio", "US", 1.5],
    ["1V:2H", "ratio", "US", 2],
  ])("%s as %s in %s is %d", (text, quantity, units, value) => {
    expect(parseQuantity(text, quantity, units)).toEqual({ kind: "value", value });
  });

  test.each([
    ["1,250", "length", "SI", [1250, 1.25]],
    ["10 ton", "force", "US", [20_000, expect.closeTo(22_046.2, 1)]],
  ])("%s as %s in %s is asked about", (text, quantity, units, values) => {
    const parsed = parseQuantity(text, quantity, units);
    expect(parsed.kind).toBe("ambiguous");
    expect(parsed.choices.map(({ value }) => value)).toEqual(values);
  });

  test.each([
    ["", "length", "Enter a number"],
    ["-", "length", "not a number"],
    ["deep", "length", "not a number"],
    ["12-6", "length", "not a number"],
    ["12 6", "length", "not a number"],
    ["1.2.3", "length", "not a number"],
    ["1,25,000", "force", "not a number"],
    ["1/0", "ratio", "not a number"],
    ["1e999", "force", "not a number"],
    ["1e308 ksf", "pressure", "too large"],
    ["Infinity", "force", "not a number"],
    ["0x10", "force", "not a unit"],
    [`12'-14"`, "length", "under 12 inches"],
    ["16 kip", "pressure", "such as psf or kPa"],
    ["1.5k", "pressure", "not a unit"],
    ["3 m", "ratio", "It has none"],
    ["30 in2", "sectionModulusPerLength", "not a unit"],
    ["5 constructor", "length", "not a unit"],
  ])("%s as %s is refused", (text, quantity, message) => {
    expect(parseQuantity(text, quantity, "US")).toEqual({
      kind: "invalid",
      message: expect.stringContaining(message),
    });
  });

  test("follows a known decimal mark", () => {
    expect(parseQuantity("1,250", "length", "US", { decimal: "," }).value).toBe(1.25);
    expect(parseQuantity("1.250", "length", "SI", { decimal: "," }).value).toBe(1250);
    expect(parseQuantity("1,250", "length", "SI", { decimal: "." }).value).toBe(1250);
    expect(parseQuantity("1.5", "length", "SI", { decimal: "," }).message).toContain("decimal comma");
  });

  test("takes its column's unit unless it has its own", () => {
    expect(parseQuantity("2", "pressure", "US", { unit: "ksf" }).value).toBe(2000);
    expect(parseQuantity("2 psf", "pressure", "US", { unit: "ksf" }).value).toBe(2);
  });

  test.each([
    ...["length", "smallLength", "pressure", "unitWeight", "force", "forcePerLength", "moment", "dLoad"],
    ...["momentPerLength", "steelStress", "timberStress", "sectionArea", "sectionModulus", "inertia"],
    ...["sectionAreaPerLength", "sectionModulusPerLength", "inertiaPerLength", "angle"],
  ])("keeps every digit of %s in the unit that Shorebook prints", (quantity) => {
    for (const units of UNIT_SYSTEMS) {
      const label = unitLabel(quantity, units);
      expect(isUnitOf(label, quantity)).toBe(true);
      expect(parseQuantity(`7.123456789012345 ${label}`, quantity, units).value).toBe(7.123456789012345);
    }
  });
});
