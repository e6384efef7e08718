package org.lacunafx.control.view;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.geometry.Insets;
import javafx.geometry.NodeOrientation;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.paint.Paint;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Font;
import javafx.scene.transform.Scale;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.Gutter;
import org.lacunafx.control.support.Faults;
import org.lacunafx.document.InlineNode;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.editing.HiddenParagraphs;
import org.lacunafx.layout.band.Draft;
import org.lacunafx.layout.band.LayoutSettings;
import org.lacunafx.layout.band.Looks;
import org.lacunafx.layout.band.Markings;
import org.lacunafx.layout.band.Spot;
import org.lacunafx.layout.band.Typesetter;
import org.lacunafx.layout.band.VisibleBand;
import org.lacunafx.layout.line.Rect;
import org.lacunafx.layout.page.Pagination;
import org.lacunafx.layout.paint.BandPainter;
import org.lacunafx.text.Bias;
import org.lacunafx.text.Change;
import org.lacunafx.text.HighlightLayer;
import org.lacunafx.text.Selection;

/**
 * One document on screen. Every layout pass paints just the bands in view. Its owner passes it the
 * document's changes, so the document holds no reference to it.
 */
public final class DocumentView extends Region {
  private static final double WIDTH_BEFORE_LAYOUT = 600;
  private static final String CURRENT_LINE = "lacuna-current-line";

  public final Overlay overlay = new Overlay();
  private final RichDocument document;
  private final Screen screen = new Screen(this::themeChanged, this::nodeResized);
  private final Sheet sheet = new Sheet(screen.embeds);
  private final Group text = new Group(sheet);
  private final Gutters gutters;
  private final OverlayLayer overlayLayer;
  private final Rectangle textClip = new Rectangle();
  private final Rectangle clip = new Rectangle();

  private final Typesetter typesetter;
  private final Viewport viewport;
  private @Nullable Desk desk;
  private int lateFonts = ScreenFace.countLateFonts();
  private ViewOptions options;
  private Runnable onPainted = () -> {};
  private @Nullable Spot toReveal;
  private @Nullable Spot revealsAgain;
  private int hiddenVersion;
  private boolean marksCurrentLine;
  private List<IntFunction<String>> paragraphClasses = List.of();
  private @Nullable Selection paintedRange;
  private double scrollX;
  private double textWidth = WIDTH_BEFORE_LAYOUT;
  private double widest;

  /**
   * Makes a view.
   *
   * @param hidden the paragraphs that it leaves out
   * @param layers gives the highlight layers for a paragraph, just before it is set
   */
  public DocumentView(
      RichDocument document,
      HiddenParagraphs hidden,
      ViewOptions options,
      IntFunction<List<HighlightLayer>> layers) {
    this.document = document;
    this.options = options;
    typesetter = new Typesetter(document, hidden, screen, settingsFor(WIDTH_BEFORE_LAYOUT));
    typesetter.setHighlights(layers);
    typesetter.setParagraphClasses(this::classesOf);
    viewport = new Viewport(typesetter);
    gutters = new Gutters(typesetter, screen.embeds, getChildren()::add);
    getStyleClass().add("page");
    setNodeOrientation(NodeOrientation.LEFT_TO_RIGHT); // Each paragraph has a direction of its own.
    overlayLayer = new OverlayLayer(overlay, typesetter, text);
    text.setManaged(false);
    text.setClip(textClip);
    setClip(clip);
    getChildren().addAll(screen.backstage, text);
    setOptions(options);
  }

  public Geometry geometry() {
    prepare();
    return new Geometry(typesetter, viewport);
  }

  public Navigator navigator() {
    prepare();
    return new Navigator(typesetter, viewport);
  }

  /** Returns the document's lines, as they are broken near an offset. */
  public VisualLines linesAround(int offset) {
    prepare();
    return new VisualLines(typesetter, offset);
  }

  /** Returns the part of the view that shows text, and not the gutter. */
  public Rect textArea() {
    return new Rect(
        gutters.width(options), 0, Math.max(0, getWidth() - gutters.width(options)), getHeight());
  }

  /** Returns what the last frame showed, unless the document has changed since. */
  public Optional<Selection> paintedRange() {
    return Optional.ofNullable(paintedRange);
  }

  public void setOnPainted(Runnable listener) {
    onPainted = listener;
  }

  public boolean hasDraft() {
    return typesetter.hasDraft();
  }

  public Font bodyFont() {
    return screen.bodyFont();
  }

  public void setOptions(ViewOptions newOptions) {
    options = newOptions;
    widest = 0;
    if (options.pages() != (desk != null)) {
      typesetter.setMedium(options.pages() ? screen.paper() : screen, settingsFor(textWidth));
      if (desk != null) {
        desk.close();
      }
      desk =
          options.pages() ? new Desk(typesetter, screen.embeds, text, this::requestLayout) : null;
      viewport.setStack(desk == null ? new BandStack(typesetter) : desk.stack);
    }
    getTransforms().setAll(scale() == 1 ? List.of() : List.of(new Scale(scale(), scale())));
    requestLayout();
  }

  public void setNodeFactory(Function<InlineNode, @Nullable Node> factory) {
    screen.embeds.setFactory(factory);
    sheet.finish(); // An empty frame drops the old factory's nodes.
    themeChanged();
  }

  /** Sets what gives the CSS classes for the name and value of an attribute. */
  public void setAttributeClasses(BinaryOperator<String> classes) {
    typesetter.setAttributeClasses(classes);
    linesMayMove();
  }

  /** Sets what is shown for each paragraph, and asks it anew about those in view. */
  public void setParagraphParts(List<Gutter> columns, List<IntFunction<String>> classes) {
    gutters.setColumns(columns);
    paragraphClasses = List.copyOf(classes);
    highlightsChanged();
  }

  /** Shows changes and comments, or for null, only the final text. */
  public void setMarkings(@Nullable Markings markings) {
    typesetter.setMarkings(markings);
    linesMayMove();
  }

  public Paint colorOf(String author) {
    return Colors.paintOf(typesetter.colorOf(author));
  }

  public void setDraft(Draft draft) {
    for (Draft it : List.of(typesetter.draft(), draft)) {
      if (desk != null && it.offset() >= 0 && it.offset() <= document.length()) {
        desk.pages.spoil(document.paragraphAt(it.offset()), document.paragraphAt(it.offset()) + 1);
      }
    }
    typesetter.setDraft(draft);
    requestLayout();
  }

  /** Drops what belonged to the caret's last place. */
  public void selectionChanged() {
    int at = overlay.selection().caret();
    overlay.upstreamAt =
        overlay.upstreamAt.stream()
            .filter(it -> !overlay.caretsBetween(it, it).isEmpty())
            .collect(Collectors.toSet());
    if (marksCurrentLine || marksCurrentLine() || !paragraphClasses.isEmpty()) {
      typesetter.dropBands();
    }
    if (hiddenVersion != typesetter.hidden.version()) {
      hiddenVersion = typesetter.hidden.version();
      gutters.refresh();
      linesMayMove();
    }
    if (typesetter.hasDraft() && typesetter.draft().offset() != at) {
      setDraft(Draft.NONE);
    }
    requestLayout();
  }

  /** Returns whether a caret at a place would be seen. */
  public boolean shows(Spot spot) {
    return geometry()
        .caretBounds(spot)
        .filter(it -> it.bottom() > 0 && it.y() < getHeight())
        .isPresent();
  }

  public void documentChanged(Change<ParagraphStyle, TextStyle> change) {

    boolean follows = options.followEnd() && viewport.wasAtEnd();
    viewport.follow(change);
    if (follows) {
      viewport.scrollToEnd();
    }
    if (toReveal != null) {
      toReveal = new Spot(change.map(toReveal.offset(), Bias.BEFORE), toReveal.upstream());
    }
    widest = change.cause() == Change.Cause.LOAD ? 0 : widest;
    paintedRange = null;
    overlayLayer.documentChanged();
    gutters.refresh();
    typesetter.documentChanged(change);
    if (!paragraphClasses.isEmpty()) {
      typesetter.dropBands();
    }
    if (desk != null) {
      desk.pages.documentChanged(change);
    }
    if (typesetter.hasDraft()) {
      typesetter.setDraft(Draft.NONE);
      linesMayMove();
    }
    requestLayout();
  }

  public void highlightsChanged() {
    typesetter.dropBands();
    requestLayout();
  }

  /** Brings a place into view, once the view's size is known. */
  public void reveal(Spot spot) {
    toReveal = spot;
    requestLayout();
  }

  /** Like {@link #reveal}, for a size that will be known only at the next layout. */
  public void revealAtNextLayout(Spot spot) {
    reveal(spot);
    revealsAgain = spot;
  }

  public void scrollBy(double x, double y) {
    prepare();
    revealsAgain = null;
    scrollX += x;
    viewport.scrollBy(y);
    requestLayout();
  }

  /** Returns how many pixels there are to one of its own units, which on pages are points. */
  public double scale() {
    return options.pages() ? options.zoom() * LayoutSettings.PIXELS_PER_POINT : 1;
  }

  /** Returns the length, in its own units, of one of a picture's pixels. */
  public double pictureScale() {
    return typesetter.settings().zoom();
  }

  /** Returns its pages, if it shows any. */
  public Optional<Pagination> pages() {
    return Optional.ofNullable(desk).map(it -> it.pages);
  }

  // For the scroll bars

  /** Returns the height that would show the text at a width, or for -1 at any, in so many rows. */
  double fittedHeight(double width, int leastRows, int mostRows) {
    setWidthOfText(width < 0 ? WIDTH_BEFORE_LAYOUT : width);

    return Math.ceil(
        padding().getTop()
            + Math.max(leastRows * typesetter.rowHeight(), typesetter.heightOfLines(mostRows))
            + padding().getBottom());
  }

  boolean fits() {
    return options.fit();
  }

  ScrollEstimate estimate() {
    return new ScrollEstimate(viewport);
  }

  boolean wraps() {
    return options.wrap() && !options.pages();
  }

  double em() {
    return typesetter.looks().em();
  }

  double scrollX() {
    return scrollX;
  }

  double maxScrollX() {
    return wraps() ? 0 : Math.max(0, widest - textWidth);
  }

  @Override
  protected void layoutChildren() {
    if (getWidth() <= 0 || getHeight() <= 0) {
      return;
    }
    if (toReveal == null && overlay.caret().equals(revealsAgain)) {
      toReveal = revealsAgain;
    }
    revealsAgain = null;
    prepare();
    List<VisibleBand> bands = viewport.settle();
    Rect area = textArea();
    double gutterWidth = area.x();
    clip.setWidth(getWidth());
    clip.setHeight(getHeight());
    textClip.setX(gutterWidth);
    textClip.setWidth(area.width());
    textClip.setHeight(getHeight());
    sheet.setScale(scale(), typesetter.settings().zoom());
    if (desk == null) {
      bands.forEach(new BandPainter(typesetter, sheet, area)::paint);
      bands.forEach(new BreakPainter(typesetter, sheet, area)::paint);
    } else {
      desk.paint(viewport, sheet, area, scale());
    }
    OverlayPainter painter = new OverlayPainter(typesetter, sheet, area);
    overlayLayer.paint(bands, painter, new Geometry(typesetter, viewport), scale());
    if (document.length() == 0 && !typesetter.hasDraft() && !options.prompt().isEmpty()) {
      painter.prompt(bands.get(0), options.prompt());
    }
    sheet.finish();
    gutters.paint(bands, options);
    paintedRange = new Geometry(typesetter, viewport).visibleRange();
    onPainted.run();
  }

  /** Brings the typesetter and the viewport up to date with the size, the options and the caret. */
  private void prepare() {
    if (getWidth() <= 0 || getHeight() <= 0) {
      return;
    }
    setWidthOfText(getWidth());
    Insets padding = padding();
    double left = gutters.width(options) + padding.getLeft();
    viewport.resize(left - scrollX, getHeight(), padding, scale());
    if (toReveal != null) {
      toReveal = new Spot(typesetter.shownOffset(toReveal.offset()), toReveal.upstream());
      viewport.reveal(toReveal);
      double x = viewport.stack().showing(toReveal).lineOf(toReveal).x();
      scrollX = Math.max(x - textWidth, Math.min(scrollX, x - em()));
      toReveal = null;
    }
    if (desk != null) {
      widest = Math.max(widest, desk.widest(viewport));
    } else if (!options.wrap()) {
      for (VisibleBand shown : viewport.settle()) {
        shown
            .band()
            .paragraphs()
            .forEach(
                it ->
                    widest =
                        Math.max(
                            widest,
                            it.x()
                                + it.layout().width()
                                + (typesetter.hidden.hides(it.paragraph().index() + 1)
                                    ? 2 * em()
                                    : 0)));
      }
    }
    scrollX = Math.rint(Math.max(0, Math.min(scrollX, maxScrollX())));
    viewport.resize(left - scrollX, getHeight(), padding, scale());
  }

  private void setWidthOfText(double outerWidth) {
    Insets padding = padding();
    double width = outerWidth - gutters.width(options) - padding.getLeft() - padding.getRight();
    textWidth = Math.max(em(), Math.floor(width));
    LayoutSettings wanted = settingsFor(textWidth);
    int loaded = ScreenFace.countLateFonts();
    if (desk != null) {
      desk.stack.setWidth(textWidth);
    }
    if (!wanted.equals(typesetter.settings()) || loaded != lateFonts) {
      lateFonts = loaded;
      typesetter.setMedium(typesetter.medium(), wanted);
      linesMayMove();
    }
  }

  /** Where the height fits the text, the spacing after the last paragraph counts as padding. */
  private Insets padding() {
    if (options.pages()) {
      return new Insets(PageStack.GAP, PageStack.GAP, 0, PageStack.GAP);
    }
    Insets all = getInsets();
    return options.fit()
        ? new Insets(
            all.getTop(),
            all.getRight(),
            Math.max(0, all.getBottom() - typesetter.looks().spacing()),
            all.getLeft())
        : all;
  }

  /** A node finds its size inside a layout pass, where a request for another would be dropped. */
  private void nodeResized() {
    themeChanged();
    Platform.runLater(this::requestLayout);
  }

  /**
   * The current line gets its class only if CSS has a use for it, since it must then be set anew.
   */
  private boolean marksCurrentLine() {
    return (overlay.editable || overlay.focused) && screen.swatch(CURRENT_LINE).isStyled();
  }

  private String classesOf(int paragraph) {
    marksCurrentLine = marksCurrentLine();
    boolean current =
        marksCurrentLine
            && !overlay
                .caretsBetween(document.paragraphStart(paragraph), document.paragraphEnd(paragraph))
                .isEmpty();
    StringBuilder classes = new StringBuilder(current ? CURRENT_LINE : "");
    for (IntFunction<String> source : paragraphClasses) {
      classes
          .append(Looks.NEXT_LAYER)
          .append(Faults.guard(() -> Objects.toString(source.apply(paragraph), ""), ""));
    }
    return classes.toString().strip();
  }

  private LayoutSettings settingsFor(double width) {
    return options.pages()
        ? LayoutSettings.PAPER
        : new LayoutSettings(width, options.wrap(), options.zoom(), options.tabSize(), false);
  }

  private void themeChanged() {
    typesetter.themeChanged();
    linesMayMove();
  }

  private void linesMayMove() {
    if (desk != null) {
      desk.pages.spoilAll();
    }
    requestLayout();
  }
}
