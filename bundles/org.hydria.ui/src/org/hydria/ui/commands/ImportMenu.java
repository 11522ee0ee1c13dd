package org.hydria.ui.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.hydria.core.edit.Elements;
import org.hydria.core.values.Origin;
import org.hydria.model.Background;
import org.hydria.model.Design;
import org.hydria.model.HydriaFactory;
import org.hydria.model.HydriaPackage;
import org.hydria.model.MapSettings;
import org.hydria.ui.Calculations;
import org.hydria.ui.OpenModel;
import org.hydria.ui.Texts;
import org.hydria.ui.wizards.TableWizard;
import org.hydria.workspace.Projects;

/** Brings tables, drawings, levels and backgrounds into the open model. */
public final class ImportMenu extends DynamicMenu {
  @Override
  protected IContributionItem[] getContributionItems() {
    return Stream.of(
            Stream.of(modelItem("Tables…", ImportMenu::importTables)),
            Calculations.actions(
                    page(),
                    activeModel(),
                    calculation ->
                        calculation.isImport() && !calculation.id().equals("import-tables"))
                .stream()
                .map(ActionContributionItem::new),
            Stream.of(modelItem("Map Background…", ImportMenu::addBackground)))
        .<IContributionItem>flatMap(items -> items)
        .toArray(IContributionItem[]::new);
  }

  private static void importTables(OpenModel model) {
    Shell shell = page().getWorkbenchWindow().getShell();
    ask(model, "*.csv;*.xlsx;*.txt;*.tsv").ifPresent(file -> TableWizard.open(shell, file, model));
  }

  private static void addBackground(OpenModel model) {
    ask(model, "*.dxf;*.shp;*.geojson;*.tif;*.tiff;*.png;*.jpg")
        .ifPresent(
            file -> {
              Design design = model.design();
              model.edit(
                  "Map Background",
                  () -> {
                    MapSettings map =
                        design.getMap() != null
                            ? design.getMap()
                            : (MapSettings)
                                Elements.add(design, HydriaPackage.Literals.MAP_SETTINGS);
                    Background background = HydriaFactory.eINSTANCE.createBackground();
                    background.setFile(Origin.pathFrom(Projects.pathOf(model.file()), file));
                    map.getBackgrounds().add(background);
                  });
              model.select(List.of(design.getMap()));
            });
  }

  private static Optional<Path> ask(OpenModel model, String extensions) {
    model.finishTyping();
    var dialog = new FileDialog(page().getWorkbenchWindow().getShell(), SWT.OPEN);
    dialog.setText(Texts.of("Import"));
    dialog.setFilterExtensions(extensions + ";" + extensions.toUpperCase(Locale.ROOT), "*");
    dialog.setFilterPath(Projects.pathOf(model.file()).getParent().toString());
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }
}
