package org.lacunafx.control.state;

import java.util.EnumSet;
import java.util.Objects;
import java.util.function.Function;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;
import javafx.collections.ObservableSet;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.AttributeType;
import org.lacunafx.control.EditorAction;
import org.lacunafx.control.Highlighter;
import org.lacunafx.control.ReviewMode;
import org.lacunafx.control.support.Faults;
import org.lacunafx.document.InlineNode;
import org.lacunafx.document.Schema;

/** The properties that an application sets. The editor documents each. */
public final class EditorOptions {
  public static final double LEAST_ZOOM = 0.25;
  public static final double MOST_ZOOM = 8;

  public final BooleanProperty editable;
  public final ObjectProperty<@Nullable ReviewMode> reviewMode;

  /** Whether the editor is editable, and is not showing the original. */
  public final BooleanBinding writable;

  public final BooleanProperty wrapText;
  public final BooleanProperty lineNumbers;
  public final BooleanProperty followEnd;
  public final BooleanProperty inputRules;
  public final DoubleProperty zoom;
  public final IntegerProperty tabSize;
  public final StringProperty promptText;
  public final ObjectProperty<@Nullable Highlighter<?>> highlighter;
  public final ObjectProperty<@Nullable Function<InlineNode, @Nullable Node>> nodeFactory;

  public final ObservableMap<String, AttributeType> attributeTypes =
      FXCollections.observableHashMap();

  public final ObjectProperty<@Nullable Schema> schema;
  public final ObservableSet<EditorAction> hiddenActions =
      FXCollections.observableSet(EnumSet.noneOf(EditorAction.class));

  EditorOptions(Object bean) {
    schema = new SimpleObjectProperty<>(bean, "schema", Schema.ANY);
    editable = new SimpleBooleanProperty(bean, "editable", true);
    reviewMode = new SimpleObjectProperty<>(bean, "reviewMode", ReviewMode.MARKUP);
    writable =
        new BooleanBinding() { // To load `Bindings` would take a fiftieth of a first start.
          {
            bind(editable, reviewMode);
          }

          @Override
          protected boolean computeValue() {
            return editable.get() && reviewMode.get() != ReviewMode.ORIGINAL;
          }
        };
    wrapText = new SimpleBooleanProperty(bean, "wrapText", true);
    lineNumbers = new SimpleBooleanProperty(bean, "lineNumbers");
    followEnd = new SimpleBooleanProperty(bean, "followEnd");
    inputRules = new SimpleBooleanProperty(bean, "inputRules");
    zoom = new SimpleDoubleProperty(bean, "zoom", 1);
    tabSize = new SimpleIntegerProperty(bean, "tabSize", 8);
    promptText = new SimpleStringProperty(bean, "promptText", "");
    highlighter = new SimpleObjectProperty<>(bean, "highlighter");
    nodeFactory = new SimpleObjectProperty<>(bean, "nodeFactory");
  }

  /** Returns the zoom as it is shown. */
  public double shownZoom() {
    return zoom.get() >= LEAST_ZOOM ? Math.min(MOST_ZOOM, zoom.get()) : LEAST_ZOOM;
  }

  public boolean extendsByTyping(String attribute) {
    return attributeTypes.getOrDefault(attribute, AttributeType.UNSEEN).extendedByTyping();
  }

  public String styleClassesOf(String attribute, String value) {
    return Faults.guard(
        () -> attributeTypes.getOrDefault(attribute, AttributeType.UNSEEN).styleClasses(value), "");
  }

  public Function<InlineNode, @Nullable Node> nodeFactoryOrNone() {
    return Objects.requireNonNullElse(nodeFactory.get(), node -> null);
  }
}
