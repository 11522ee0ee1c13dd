package org.hydria.ui.app;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.hydria.ui.results.ModelView;
import org.hydria.ui.results.OverviewView;
import org.hydria.ui.results.ProblemsView;
import org.hydria.ui.results.ResultsView;

/**
 * Projects and the outline on the left, properties on the right, and problems and results below.
 */
public final class DesignPerspective implements IPerspectiveFactory {
  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    layout
        .createFolder("left", IPageLayout.LEFT, 0.155f, editors)
        .addView(IPageLayout.ID_PROJECT_EXPLORER);
    layout
        .createFolder("outline", IPageLayout.BOTTOM, 0.3f, "left")
        .addView(IPageLayout.ID_OUTLINE);
    Stream.of(IPageLayout.ID_PROP_SHEET, ModelView.Explain.ID)
        .forEach(layout.createFolder("right", IPageLayout.RIGHT, 0.74f, editors)::addView);
    IFolderLayout bottom = layout.createFolder("bottom", IPageLayout.BOTTOM, 0.7f, editors);
    List<String> below =
        List.of(
            ProblemsView.ID,
            ModelView.Tables.ID,
            ModelView.Profile.ID,
            ModelView.TimePlot.ID,
            ResultsView.ID,
            OverviewView.ID);
    below.forEach(bottom::addView);
    bottom.addPlaceholder("*");
    layout.addNewWizardShortcut("org.hydria.ui.newProject");
    layout.addNewWizardShortcut("org.hydria.ui.newModel");
    layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
    Stream.concat(
            Stream.of(
                IPageLayout.ID_PROJECT_EXPLORER, IPageLayout.ID_OUTLINE, IPageLayout.ID_PROP_SHEET),
            below.stream())
        .forEach(layout::addShowViewShortcut);
  }
}
