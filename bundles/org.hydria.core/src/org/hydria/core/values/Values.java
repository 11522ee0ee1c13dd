package org.hydria.core.values;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.jdt.annotation.Nullable;
import org.hydria.core.text.Clock;
import org.hydria.core.text.DecimalMark;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.model.Element;
import org.hydria.model.HydriaPackage;
import org.hydria.model.units.Unit;

/** The values of features as a user types and reads them. */
public final class Values {
  private static final Pattern NUMBER_AND_UNIT =
      Pattern.compile("([-+−]?[\\d.,]+(?:[eE][-+]?\\d+)?)(.*)");
  private static final MathContext SHOWN_DIGITS = new MathContext(7);

  /** Plain numbers include coordinates, which need more. */
  private static final MathContext ALL_DIGITS = new MathContext(10);

  private Values() {}

  /** The feature's value without its unit; empty if it has none. */
  public static String format(EObject object, EStructuralFeature feature) {
    return format(object, feature, object.eGet(feature));
  }

  /** A value as it would be shown in this object's feature. */
  public static String format(EObject object, EStructuralFeature feature, @Nullable Object value) {
    if (value == null) {
      return "";
    } else if (value instanceof Element target) {
      return feature.getEType() == HydriaPackage.Literals.ELEMENT
          ? ElementRef.of(target).toString()
          : ElementRef.of(target).id();
    } else if (value instanceof Double number) {
      Unit unit = Features.unit(object, feature).orElse(Unit.NONE);
      return unit == Unit.SECOND
          ? Clock.format(Math.round(number))
          : new BigDecimal(unit.digits(number))
              .round(unit == Unit.NONE ? ALL_DIGITS : SHOWN_DIGITS)
              .stripTrailingZeros()
              .toPlainString();
    } else if (value instanceof List<?> list) {
      return list.stream()
          .map(each -> format(object, feature, each))
          .collect(Collectors.joining(" "));
    } else if (value instanceof Enumerator literal) {
      return Features.label(((EEnum) feature.getEType()).getEEnumLiteral(literal.getValue()));
    }
    return value.toString();
  }

  /** The feature's value with its unit, to stand in a message. */
  public static Object shown(EObject object, EStructuralFeature feature) {
    Unit unit = Features.unit(object, feature).orElse(Unit.NONE);
    if (object.eGet(feature) instanceof Double number && unit != Unit.SECOND) {
      return new Quantity(
          number, unit, Math.max(0, new BigDecimal(format(object, feature)).scale()));
    }
    String text = format(object, feature);
    if (object.eGet(feature) instanceof Enumerator || object.eGet(feature) instanceof Boolean) {
      return Message.of(text);
    }
    return text.isEmpty() ? Message.of("none") : (text + " " + unitLabel(object, feature)).strip();
  }

  /** The unit to show beside {@link #format}'s text; empty if there is none. */
  public static String unitLabel(EObject object, EStructuralFeature feature) {
    return Features.unit(object, feature)
        .map(unit -> unit == Unit.SECOND ? "h:min" : unit.symbol())
        .orElse("");
  }

  /**
   * Reads typed text as a value of this object's feature. Empty text gives the default.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static @Nullable Object parse(EObject object, EStructuralFeature feature, String typed) {
    String text = typed.strip();
    if (feature.isMany()) {
      return Arrays.stream(text.split(",?\\s+|;"))
          .filter(part -> !part.isEmpty())
          .map(part -> single(object, feature, part))
          .toList();
    }
    return text.isEmpty() ? feature.getDefaultValue() : single(object, feature, text);
  }

  /**
   * Reads a quantity. A lone comma or point is the decimal mark, and another unit may follow.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static double quantity(String typed, Unit unit) {
    Matcher parts = NUMBER_AND_UNIT.matcher(typed.strip());
    if (!parts.matches()) {
      return unit.parse(typed);
    }
    String digits = parts.group(1);
    DecimalMark mark =
        digits.lastIndexOf(',') > digits.lastIndexOf('.') ? DecimalMark.COMMA : DecimalMark.POINT;
    return unit.parse(mark.read(digits).map(number -> number + parts.group(2)).orElse(typed));
  }

  /** Text without the control characters that XML can't hold and terminals would obey. */
  public static String printable(String text) {
    int plain = 0;
    while (plain < text.length() && isPrintable(text.charAt(plain))) {
      plain++;
    }
    if (plain == text.length()) {
      return text;
    }
    var kept = new StringBuilder();
    text.codePoints().filter(Values::isPrintable).forEach(kept::appendCodePoint);
    return kept.toString();
  }

  private static boolean isPrintable(int c) {
    boolean banned =
        Character.isISOControl(c)
            || c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE
            || c == 0xFFFE
            || c == 0xFFFF;
    return !banned || c == '\n' || c == '\t' || c == '\r';
  }

  private static Object single(EObject object, EStructuralFeature feature, String text) {
    Optional<Unit> unit = Features.unit(object, feature);
    if (unit.isPresent()) {
      return unit.get() == Unit.SECOND ? time(text) : quantity(text, unit.get());
    } else if (feature instanceof EReference reference) {
      return element(object, reference.getEReferenceType(), text);
    } else if (feature.getEType() instanceof EEnum choices) {
      return choices.getELiterals().stream()
          .filter(literal -> Features.label(literal).equalsIgnoreCase(text.replace('_', ' ')))
          .findFirst()
          .orElseThrow(
              () ->
                  refusal(
                      "“{0}” is not one of {1}",
                      text,
                      Message.list(choices.getELiterals().stream().map(Features::label).toList())))
          .getInstance();
    } else if (feature.getEType() == EcorePackage.Literals.EBOOLEAN) {
      return switch (text.toLowerCase(Locale.ROOT)) {
        case "true", "yes" -> true;
        case "false", "no" -> false;
        default -> throw refusal("“{0}” is neither true nor false", text);
      };
    } else if (feature.getEType() == EcorePackage.Literals.EINTEGER_OBJECT) {
      if (!text.matches("-?[0-9]{1,9}")) {
        throw refusal("“{0}” is not a whole number", text);
      }
      return Integer.valueOf(text);
    }
    return printable(text);
  }

  /**
   * Reads a time in seconds, from hours, hours and minutes, or seconds with their unit.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static double time(String text) {
    if (text.endsWith("s")) {
      return quantity(text, Unit.SECOND);
    } else if (text.contains(":")) {
      return Clock.parse(text).orElseThrow(() -> refusal("“{0}” is not a time such as 1:30", text));
    }
    return Math.rint(3600 * quantity(text, Unit.NONE));
  }

  private static EObject element(EObject object, EClass type, String text) {
    var index = new ElementIndex(Designs.of(object).orElseThrow());
    Optional<EObject> found =
        type != HydriaPackage.Literals.ELEMENT
            ? index.find(type, text)
            : index
                .find(ElementRef.parse(text))
                .or(() -> index.find(HydriaPackage.Literals.NODE, text))
                .or(() -> index.find(HydriaPackage.Literals.LINK, text));
    return found
        .filter(type::isInstance)
        .orElseThrow(
            () ->
                refusal(
                    "There is no {0} “{1}”{2}",
                    Features.term(type),
                    text,
                    new Twins(Designs.of(object).orElseThrow())
                        .hint(new ElementRef(ElementRef.kindOf(type), text))));
  }

  private static IllegalArgumentException refusal(String pattern, Object... values) {
    return new IllegalArgumentException(Message.of(pattern, values).toString());
  }
}
