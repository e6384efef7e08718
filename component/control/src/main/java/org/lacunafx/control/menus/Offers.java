package org.lacunafx.control.menus;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.lacunafx.control.EditorAction;
import org.lacunafx.control.EditorCommand;
import org.lacunafx.control.commands.ActionFeatures;
import org.lacunafx.control.state.EditorState;
import org.lacunafx.document.Schema;
import org.lacunafx.document.Setting;

/** What toolbar and menus offer: whatever the schema allows and the application has not hidden. */
record Offers(EditorState state) {
  BooleanBinding of(EditorCommand command) {
    return Bindings.createBooleanBinding(
        () ->
            !(command instanceof EditorAction action)
                || (ActionFeatures.isOfUse(action, state.schema())
                    && !state.options.hiddenActions.contains(action)),
        state.options.schema,
        state.options.hiddenActions);
  }

  BooleanBinding of(Schema.Feature feature) {
    return Bindings.createBooleanBinding(
        () -> state.schema().allows(feature), state.options.schema);
  }

  BooleanBinding of(Setting<?> setting) {
    return Bindings.createBooleanBinding(
        () -> ActionFeatures.allows(state.schema(), setting), state.options.schema);
  }

  List<MenuItem> forFeature(Schema.Feature feature, List<MenuItem> items) {
    BooleanBinding offered = of(feature);
    items.stream()
        .filter(item -> !(item instanceof SeparatorMenuItem))
        .forEach(item -> MenuItems.showWhile(offered, item));
    return items;
  }
}
