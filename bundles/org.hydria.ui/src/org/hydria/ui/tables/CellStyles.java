package org.hydria.ui.tables;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.nebula.widgets.nattable.config.CellConfigAttributes;
import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.grid.cell.AlternatingRowConfigLabelAccumulator;
import org.eclipse.nebula.widgets.nattable.painter.cell.ICellPainter;
import org.eclipse.nebula.widgets.nattable.painter.cell.ImagePainter;
import org.eclipse.nebula.widgets.nattable.painter.cell.TextPainter;
import org.eclipse.nebula.widgets.nattable.painter.cell.decorator.CellPainterDecorator;
import org.eclipse.nebula.widgets.nattable.painter.cell.decorator.PaddingDecorator;
import org.eclipse.nebula.widgets.nattable.style.CellStyleAttributes;
import org.eclipse.nebula.widgets.nattable.style.DisplayMode;
import org.eclipse.nebula.widgets.nattable.style.HorizontalAlignmentEnum;
import org.eclipse.nebula.widgets.nattable.style.SelectionStyleLabels;
import org.eclipse.nebula.widgets.nattable.style.Style;
import org.eclipse.nebula.widgets.nattable.style.VerticalAlignmentEnum;
import org.eclipse.nebula.widgets.nattable.ui.util.CellEdgeEnum;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.hydria.core.check.Severity;
import org.hydria.ui.Icons;
import org.hydria.ui.Theme;

/** How cells and headers look, by the labels that they carry. */
final class CellStyles {
  static final String RESULT = "result";
  static final String NUMBER = "number";

  private CellStyles() {}

  static void register(IConfigRegistry registry, Font font) {
    ICellPainter text = new PaddingDecorator(new TextPainter(), 0, 5, 0, 5);
    registry.registerConfigAttribute(CellConfigAttributes.CELL_PAINTER, text);
    registry.registerConfigAttribute(CellConfigAttributes.GRID_LINE_COLOR, Theme.RULE);
    registry.registerConfigAttribute(CellConfigAttributes.CELL_STYLE, style(Theme.PAPER, font));
    registry.registerConfigAttribute(
        CellConfigAttributes.CELL_STYLE, style(Theme.CHOSEN, font), DisplayMode.SELECT);
    var anchor = new Style();
    anchor.setAttributeValue(CellStyleAttributes.BACKGROUND_COLOR, Theme.CHOSEN);
    registry.registerConfigAttribute(
        CellConfigAttributes.CELL_STYLE,
        anchor,
        DisplayMode.SELECT,
        SelectionStyleLabels.SELECTION_ANCHOR_STYLE);
    headers(registry, text, font);
    Stream.of(
            AlternatingRowConfigLabelAccumulator.ODD_ROW_CONFIG_TYPE,
            AlternatingRowConfigLabelAccumulator.EVEN_ROW_CONFIG_TYPE)
        .forEach(
            label ->
                registry.unregisterConfigAttribute(
                    CellConfigAttributes.CELL_STYLE, DisplayMode.NORMAL, label));
    var result = new Style();
    result.setAttributeValue(CellStyleAttributes.BACKGROUND_COLOR, Theme.PANEL);
    registry.registerConfigAttribute(
        CellConfigAttributes.CELL_STYLE, result, DisplayMode.NORMAL, RESULT);
    var number = new Style();
    number.setAttributeValue(
        CellStyleAttributes.HORIZONTAL_ALIGNMENT, HorizontalAlignmentEnum.RIGHT);
    Stream.of(DisplayMode.NORMAL, DisplayMode.SELECT)
        .forEach(
            mode ->
                registry.registerConfigAttribute(
                    CellConfigAttributes.CELL_STYLE, number, mode, NUMBER));
  }

  private static void headers(IConfigRegistry registry, ICellPainter text, Font font) {
    for (String region :
        List.of(GridRegion.COLUMN_HEADER, GridRegion.ROW_HEADER, GridRegion.CORNER)) {
      for (DisplayMode mode : List.of(DisplayMode.NORMAL, DisplayMode.SELECT)) {
        Style heading = style(mode == DisplayMode.NORMAL ? Theme.PANEL : Theme.CHOSEN, font);
        heading.setAttributeValue(
            CellStyleAttributes.HORIZONTAL_ALIGNMENT, HorizontalAlignmentEnum.LEFT);
        registry.registerConfigAttribute(CellConfigAttributes.CELL_STYLE, heading, mode, region);
        Stream.of(
                SelectionStyleLabels.COLUMN_FULLY_SELECTED_STYLE,
                SelectionStyleLabels.ROW_FULLY_SELECTED_STYLE)
            .forEach(
                label ->
                    registry.registerConfigAttribute(
                        CellConfigAttributes.CELL_STYLE, heading, mode, label));
        registry.registerConfigAttribute(CellConfigAttributes.CELL_PAINTER, text, mode, region);
      }
    }
    for (Severity severity : Severity.values()) {
      Stream.of(DisplayMode.NORMAL, DisplayMode.SELECT)
          .forEach(
              mode ->
                  registry.registerConfigAttribute(
                      CellConfigAttributes.CELL_PAINTER,
                      new CellPainterDecorator(
                          text, CellEdgeEnum.RIGHT, new ImagePainter(Icons.of(severity))),
                      mode,
                      severity.word()));
    }
  }

  private static Style style(Color background, Font font) {
    var style = new Style();
    style.setAttributeValue(CellStyleAttributes.BACKGROUND_COLOR, background);
    style.setAttributeValue(CellStyleAttributes.FOREGROUND_COLOR, Theme.INK);
    style.setAttributeValue(CellStyleAttributes.FONT, font);
    style.setAttributeValue(CellStyleAttributes.HORIZONTAL_ALIGNMENT, HorizontalAlignmentEnum.LEFT);
    style.setAttributeValue(CellStyleAttributes.VERTICAL_ALIGNMENT, VerticalAlignmentEnum.MIDDLE);
    return style;
  }
}
