package org.hydria.ui.wizards;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Widget;
import org.hydria.core.io.Cells;
import org.hydria.core.io.TableImporter;
import org.hydria.core.text.DecimalMark;
import org.hydria.model.units.Unit;
import org.hydria.ui.Texts;

/** Shows each column of a table with its first values, and asks what it fills and in which unit. */
final class ColumnsPage extends WizardPage {
  private static final int SAMPLES = 4;
  private static final int LONGEST_SAMPLE = 44;
  private static final int MOST_COLUMNS = 60;

  private final TableImporter importer;

  /** The page changes these in place. */
  private final List<TableImporter.Mapping> tables;

  private int shown;
  private ScrolledComposite scroller;

  ColumnsPage(TableImporter importer, List<TableImporter.Mapping> tables) {
    super("columns", Texts.of("Columns"), null);
    this.importer = importer;
    this.tables = tables;
    shown =
        IntStream.range(0, tables.size())
            .filter(i -> !tables.get(i).columns().isEmpty())
            .findFirst()
            .orElse(0);
    setDescription(
        Texts.of(
            "Rows with known ids are updated, and the others are added. Empty cells change nothing."));
  }

  @Override
  public void createControl(Composite parent) {
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    setControl(scroller);
    rebuild();
    getShell().setMinimumSize(860, 620);
  }

  private TableImporter.Mapping table() {
    return tables.get(shown);
  }

  private void change(TableImporter.Mapping next) {
    tables.set(shown, next);
    scroller.getDisplay().asyncExec(this::rebuild);
  }

  private void rebuild() {
    if (scroller.isDisposed()) {
      return;
    }
    Point origin = scroller.getOrigin();
    Stream.of(scroller.getChildren()).forEach(Widget::dispose);
    var body = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(4).spacing(12, 4).applyTo(body);
    addSettings(body);
    Stream.of("Column", "First values", "Fills", "Unit")
        .forEach(
            title ->
                WidgetFactory.label(SWT.NONE)
                    .text(Texts.of(title))
                    .font(JFaceResources.getBannerFont())
                    .create(body));
    IntStream.range(
            0, Math.min(MOST_COLUMNS, table().cells().lines().get(table().header()).texts().size()))
        .forEach(column -> addColumn(body, column));
    scroller.setContent(body);
    scroller.setMinHeight(body.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
    scroller.setOrigin(origin);
    setPageComplete(tables.stream().anyMatch(each -> !each.columns().isEmpty()));
  }

  private void addSettings(Composite body) {
    var row = new Composite(body, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).extendedMargins(0, 0, 0, 12).applyTo(row);
    GridDataFactory.fillDefaults().span(4, 1).applyTo(row);
    TableImporter.Mapping table = table();
    List<Cells.Line> lines = table.cells().lines();
    List<TableImporter.Kind> kinds = importer.kinds();
    Stream.of("Sheet", "Its rows are", "Headers on row", "Decimal mark")
        .forEach(title -> WidgetFactory.label(SWT.NONE).text(Texts.of(title)).create(row));
    choice(
        row,
        tables.stream().map(each -> each.cells().name()),
        shown,
        index -> {
          shown = index;
          change(table());
        });
    choice(
        row,
        Stream.concat(
            Stream.of(Texts.of("left out")), kinds.stream().map(kind -> Texts.say(kind.title()))),
        table.columns().isEmpty() && tables.size() > 1 ? 0 : kinds.indexOf(table.kind()) + 1,
        index ->
            change(
                index == 0
                    ? with(Map.of())
                    : importer.guess(table.cells(), table.header(), kinds.get(index - 1))));
    choice(
        row,
        lines.stream().limit(50).map(line -> String.valueOf(line.number())),
        table.header(),
        index -> change(importer.guess(table.cells(), index, table.kind())));
    choice(
        row,
        Stream.of(Texts.of("as the numbers show"), "1,234.5", "1.234,5"),
        table.mark().map(mark -> mark.ordinal() + 1).orElse(0),
        index ->
            change(
                new TableImporter.Mapping(
                    table.cells(),
                    table.header(),
                    table.kind(),
                    table.columns(),
                    Optional.of(index)
                        .filter(any -> index > 0)
                        .map(any -> DecimalMark.values()[index - 1]))));
  }

  private void addColumn(Composite body, int column) {
    TableImporter.Mapping table = table();
    List<Cells.Line> lines = table.cells().lines();
    List<TableImporter.Target> targets = table.kind().targets();
    Optional<TableImporter.Target> target = Optional.ofNullable(table.columns().get(column));
    String sample =
        lines.stream()
            .skip(table.header() + 1)
            .map(line -> line.text(column))
            .filter(text -> !text.isEmpty())
            .limit(SAMPLES)
            .collect(Collectors.joining("   "))
            .replaceAll("\\R", " ");
    WidgetFactory.label(SWT.NONE)
        .text(Texts.literal(Cells.letters(column) + "  " + lines.get(table.header()).text(column)))
        .create(body);
    WidgetFactory.label(SWT.NONE)
        .text(Texts.literal(sample.substring(0, Math.min(sample.length(), LONGEST_SAMPLE))))
        .layoutData(GridDataFactory.swtDefaults().grab(true, false).create())
        .create(body);
    choice(
        body,
        Stream.concat(
            Stream.of(Texts.of("kept as a note")),
            targets.stream().map(each -> Texts.say(each.title()))),
        targets.stream()
                .map(TableImporter.Target::key)
                .toList()
                .indexOf(target.map(TableImporter.Target::key).orElse(""))
            + 1,
        index ->
            fill(
                column,
                Optional.of(index).filter(any -> index > 0).map(any -> targets.get(index - 1))));
    List<Unit> units =
        target.flatMap(TableImporter.Target::unit).map(Unit::relatives).orElse(List.of());
    choice(
            body,
            units.stream().map(Unit::symbol),
            target.flatMap(TableImporter.Target::unit).map(units::indexOf).orElse(-1),
            index -> fill(column, target.map(own -> own.in(units.get(index)))))
        .setVisible(!units.isEmpty());
  }

  /** A target that another column had is taken from it. */
  private void fill(int column, Optional<TableImporter.Target> target) {
    Map<Integer, TableImporter.Target> columns = new TreeMap<>(table().columns());
    columns.remove(column);
    target.ifPresent(
        own -> {
          columns.values().removeIf(other -> other.key().equals(own.key()));
          columns.put(column, own);
        });
    change(with(columns));
  }

  private TableImporter.Mapping with(Map<Integer, TableImporter.Target> columns) {
    return new TableImporter.Mapping(
        table().cells(), table().header(), table().kind(), columns, table().mark());
  }

  private static Combo choice(
      Composite parent, Stream<String> items, int chosen, IntConsumer choose) {
    var combo = new Combo(parent, SWT.READ_ONLY);
    combo.setItems(items.toArray(String[]::new));
    combo.select(chosen);
    combo.addListener(SWT.MouseWheel, event -> event.doit = false);
    combo.addListener(
        SWT.Selection, event -> choose.accept(Math.max(0, combo.getSelectionIndex())));
    GridDataFactory.fillDefaults().applyTo(combo);
    return combo;
  }
}
