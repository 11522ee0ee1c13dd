package org.hydria.ui.outline;

import static org.hydria.model.HydriaPackage.Literals.DESIGN__SCENARIOS;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Features;
import org.hydria.model.Element;
import org.hydria.model.Link;
import org.hydria.model.Node;
import org.hydria.ui.Actions;
import org.hydria.ui.Icons;
import org.hydria.ui.ModelHost;
import org.hydria.ui.OpenModel;
import org.hydria.ui.Texts;
import org.hydria.ui.commands.NewElementMenu;
import org.hydria.ui.editor.ModelSelection;
import org.hydria.ui.widgets.ModelPage;

/** Lists every part of a model, on the map or not, and adds those that aren't drawn. */
public final class OutlinePage extends ModelPage implements IContentOutlinePage {

  private final ModelSelection selection = new ModelSelection();
  private boolean following;

  public OutlinePage(ModelHost editor) {
    super(editor);
  }

  @Override
  protected void fill(Composite parent, OpenModel model) {
    var viewer = new TreeViewer(parent, SWT.MULTI);
    viewer.setUseHashlookup(true);
    viewer.setContentProvider(new DesignTree());
    viewer.setLabelProvider(
        LabelProvider.createTextImageProvider(OutlinePage::label, object -> image(model, object)));
    viewer.setInput(model.design());
    viewer.setExpandedState(new Folder(model.design(), DESIGN__SCENARIOS, Folder.WHOLE), true);
    viewer.addSelectionChangedListener(
        event -> {
          if (!following) {
            model.select(Designs.only(EObject.class, event.getStructuredSelection().toList()));
            model.selection().stream().findFirst().ifPresent(editor::reveal);
          }
        });
    model.listen(
        viewer.getTree(),
        change -> {
          following = true;
          if (change != OpenModel.Change.SELECTION) {
            viewer.refresh();
          } else if (!viewer.getTree().isFocusControl() || !model.selection().isEmpty()) {
            // Nodes and links are shown on the map, so their folders are left shut.
            viewer.setSelection(
                new StructuredSelection(
                    model.selection().stream()
                        .filter(
                            part ->
                                !(part instanceof Node || part instanceof Link)
                                    || viewer.testFindItem(part) != null)
                        .toList()),
                true);
          }
          following = false;
        });
    var menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(manager -> fillMenu(manager, model));
    viewer.getTree().setMenu(menu.createContextMenu(viewer.getTree()));
    selection.follow(model);
    editor.actions().contributeTo(getSite().getActionBars());
  }

  private static void fillMenu(IMenuManager menu, OpenModel model) {
    menu.add(new NewElementMenu());
    menu.add(new Separator());
    menu.add(Actions.of("&Delete", !model.selection().isEmpty(), model::deleteSelection));
  }

  private static String label(Object object) {
    if (object instanceof Folder folder) {
      return folder.label();
    }
    return object instanceof Element element
        ? ElementRef.of(element).id()
        : Texts.say(Features.named((EObject) object));
  }

  private static Image image(OpenModel model, Object object) {
    if (object instanceof EObject part) {
      return model.shown().findingsOf(part).stream()
          .findFirst()
          .map(worst -> Icons.of(worst.severity()))
          .orElse(Icons.of(part.eClass()));
    }
    return Icons.of("folder");
  }

  @Override
  public ISelection getSelection() {
    return selection.getSelection();
  }

  @Override
  public void setSelection(ISelection chosen) {
    selection.setSelection(chosen);
  }

  @Override
  public void addSelectionChangedListener(ISelectionChangedListener listener) {
    selection.addSelectionChangedListener(listener);
  }

  @Override
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {
    selection.removeSelectionChangedListener(listener);
  }
}
