package org.hydria.epanet;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.hydria.core.io.InputException;
import org.hydria.core.text.Message;
import org.hydria.model.HydriaPackage;
import org.hydria.model.Options;
import org.hydria.model.Pattern;
import org.hydria.model.Times;

/** Reads [OPTIONS] and [TIMES], over EPANET's defaults. */
final class OptionReader {
  private static final double USUAL_ACCURACY = 1e-3;

  /** The least range of pressure-driven demand, in the file's unit of pressure. */
  private static final double LEAST_RANGE = 0.1;

  /** A viscosity above this is relative to water's; below, it is absolute. */
  private static final double RELATIVE_VISCOSITY = 1e-3;

  /** Options that only steer EPANET's own solver, its water quality or its files. */
  private static final List<String> KEPT =
      List.of(
          "QUAL",
          "DIFF",
          "TOLER",
          "TRIAL",
          "UNBA",
          "CHECKFREQ",
          "MAXCHECK",
          "DAMPLIMIT",
          "HEADERROR",
          "FLOWCHANGE",
          "HTOL",
          "QTOL",
          "RQTOL",
          "MAP",
          "HYDR",
          "VERI",
          "SEGM");

  private final Import in;
  private final Options options;

  OptionReader(Import in) {
    this.in = in;
    options = in.design.getOptions();
  }

  void read() throws InputException {
    readUnits();
    options.setFrictionLaw(InpLaw.HAZEN_WILLIAMS.id);
    options.setGravity(InpUnits.GRAVITY);
    options.setDensity(InpUnits.tidy(InpUnits.DENSITY * in.units.specificGravity()));
    options.setViscosity(InpUnits.tidy(InpUnits.VISCOSITY));
    options.setFlowRounding(in.units.flowUnit().rounding);
    options.setPumpSeepage(InpUnits.SEEPAGE);
    options.setAccuracy(USUAL_ACCURACY);
    options.setFullDeliveryPressure(0.0);
    chooseDefaultPattern("1");
    in.each(InpSection.OPTIONS, this::option);
    if (options.getFullDeliveryPressure() == 0) {
      options.setFullDeliveryPressure(
          InpUnits.tidy(options.getNoDeliveryPressure() + LEAST_RANGE * in.units.pressure()));
    }
    in.each(InpSection.TIMES, this::time);
    Times times = in.design.getTimes();
    if (times.getReportStep() == 0) {
      times.setReportStep(times.getPatternStep());
    }
  }

  private void readUnits() throws InputException {
    FlowUnit flow = FlowUnit.GPM;
    Optional<InpUnits.PressureUnit> pressure = Optional.empty();
    double gravity = 1;
    for (InpRow row : in.file.rows(InpSection.OPTIONS)) {
      if (row.is(0, "UNIT")) {
        flow =
            FlowUnit.named(row.word(1, "unit"))
                .orElseThrow(
                    () -> row.fault("“{0}” is not one of EPANET's flow units", row.from(1)));
      } else if (row.is(0, "PRESSURE") && !row.is(1, "EXP")) {
        pressure =
            Optional.of(
                row.choice(
                    1,
                    "unit of pressure",
                    Map.of(
                        "PSI",
                        InpUnits.PressureUnit.PSI,
                        "KPA",
                        InpUnits.PressureUnit.KPA,
                        "MET",
                        InpUnits.PressureUnit.METERS,
                        "BAR",
                        InpUnits.PressureUnit.BAR,
                        "FEET",
                        InpUnits.PressureUnit.FEET)));
      } else if (row.is(0, "SPEC")) {
        gravity = row.number(2, "specific gravity", 1);
        if (gravity <= 0) {
          throw row.fault("the specific gravity must be above zero");
        }
      }
    }
    if (in.file.rows(InpSection.OPTIONS).stream().noneMatch(row -> row.is(0, "UNIT"))) {
      in.file.note(
          "file.no-units",
          0,
          Message.of(
              "it names no units, so EPANET's default is taken: GPM, feet and inches. If the file was cut short, its options are lost"));
    }
    in.units = new InpUnits(flow, pressure.orElse(InpUnits.usualPressure(flow)), gravity);
  }

  private void option(InpRow row) throws InputException {
    if (KEPT.stream().anyMatch(keyword -> row.is(0, keyword))) {
      Kept.line(in.design, InpSection.OPTIONS, row);
    } else if (row.is(0, "HEADL")) {
      options.setFrictionLaw(
          InpLaw.find(law -> row.is(1, law.keyword))
              .orElseThrow(
                  () -> row.fault("the head loss “{0}” is none of H-W, D-W and C-M", row.from(1)))
              .id);
    } else if (row.is(0, "VISC")) {
      boolean relative = row.number(1, "viscosity", 1) > RELATIVE_VISCOSITY;
      options.setViscosity(
          row.number(
              1, "viscosity", relative ? InpUnits.VISCOSITY : Math.pow(in.units.length(), 2)));
    } else if (row.is(0, "ACCU")) {
      options.setAccuracy(row.number(1, "accuracy", 1));
    } else if (row.is(0, "PATT")) {
      chooseDefaultPattern(row.size() > 1 ? row.word(1, "pattern") : "1");
    } else if (!outflowOption(row)
        && !row.is(0, "UNIT")
        && !row.is(0, "PRESSURE")
        && !row.is(0, "SPEC")) {
      row.note(
          "file.unused",
          "EPANET has no option “{0}”. It is kept, and exported as a comment",
          row.from(0));
      Kept.line(in.design, InpSection.UNKNOWN, row);
    }
  }

  private boolean outflowOption(InpRow row) throws InputException {
    if (row.is(0, "DEMAND") && row.is(1, "MODEL")) {
      options.setPressureDriven(row.choice(2, "demand model", Map.of("DDA", false, "PDA", true)));
    } else if (row.is(0, "DEMAND")) {
      options.setDemandFactor(row.number(2, "demand multiplier", 1));
    } else if (row.is(0, "MINI")) {
      options.setNoDeliveryPressure(row.number(2, "minimum pressure", in.units.pressure()));
    } else if (row.is(0, "REQ")) {
      options.setFullDeliveryPressure(row.number(2, "required pressure", in.units.pressure()));
    } else if (row.is(0, "PRESSURE") && row.is(1, "EXP")) {
      options.setDeliveryExponent(row.number(2, "pressure exponent", 1));
    } else if (row.is(0, "BACK") || row.is(0, "EMIT") && row.is(1, "BACK")) {
      options.setEmitterBackflow(row.choice(2, "answer", Keywords.ANSWERS));
    } else if (row.is(0, "EMIT")) {
      options.setEmitterExponent(row.number(2, "emitter exponent", 1));
    } else {
      return false;
    }
    return true;
  }

  /** A default pattern that doesn't exist is EPANET's way of having none. */
  private void chooseDefaultPattern(String id) {
    options.setDefaultPattern(null);
    in.find(HydriaPackage.Literals.PATTERN, id)
        .ifPresent(pattern -> options.setDefaultPattern((Pattern) pattern));
  }

  private void time(InpRow row) throws InputException {
    Times times = in.design.getTimes();
    if (row.is(0, "DURA")) {
      times.setDuration(row.time(1));
    } else if (row.is(0, "HYDR")) {
      step(row, HydriaPackage.Literals.TIMES__HYDRAULIC_STEP);
    } else if (row.is(0, "RULE")) {
      step(row, HydriaPackage.Literals.TIMES__RULE_STEP);
    } else if (row.is(0, "PATT") && row.is(1, "STAR")) {
      times.setPatternStart(row.time(2));
    } else if (row.is(0, "PATT")) {
      step(row, HydriaPackage.Literals.TIMES__PATTERN_STEP);
    } else if (row.is(0, "REPO") && row.is(1, "TIME")) {
      times.setReportStep(row.time(2));
    } else if (row.is(0, "STAR")) {
      times.setStartClock(row.time(2));
    } else if (Stream.of("QUAL", "REPO", "STAT", "MINI").anyMatch(keyword -> row.is(0, keyword))) {
      Kept.line(in.design, InpSection.TIMES, row);
    } else {
      throw row.fault("“{0}” is not one of EPANET's times", row.from(0));
    }
  }

  /** A step of zero asks for the default. */
  private void step(InpRow row, EAttribute step) throws InputException {
    double seconds = row.time(row.is(1, "TIME") ? 2 : 1);
    in.design.getTimes().eSet(step, seconds > 0 ? Double.valueOf(seconds) : step.getDefaultValue());
  }
}
