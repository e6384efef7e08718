package org.lacunafx.control.view;

import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import javafx.application.Platform;
import javafx.geometry.Insets;
import javafx.geometry.NodeOrientation;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.layout.Region;
import javafx.scene.paint.Paint;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Font;
import javafx.scene.transform.Scale;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.Gutter;
import org.lacunafx.document.InlineNode;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.editing.HiddenParagraphs;
import org.lacunafx.layout.band.Draft;
import org.lacunafx.layout.band.LayoutSettings;
import org.lacunafx.layout.band.Markings;
import org.lacunafx.layout.band.Medium;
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

  public final Overlay overlay = new Overlay();
  private final RichDocument document;
  private final Screen screen = new Screen(getChildren(), this::themeChanged, this::nodeResized);
  private final Sheet sheet = new Sheet(screen.embeds);

  private final Gutters gutters;
  private final OverlayLayer overlayLayer;

  private final Typesetter typesetter;
  private final Viewport viewport;
  private final Sideways sideways = new Sideways();
  private final ParagraphClasses paragraphClasses;
  private @Nullable Desk desk;
  private int lateFonts = ScreenFace.countLateFonts();
  private ViewOptions options;
  private boolean hasNewOptions;
  private Runnable onPainted = () -> {};

  /** What has the input method's draft, if there is one: the main typesetter, or a story's. */
  private Typesetter drafter;

  private boolean revealsInStory;
  private @Nullable Spot toReveal;
  private @Nullable Spot revealsAgain;
  private int hiddenVersion;

  private @Nullable Selection paintedRange;

  private double textWidth = WIDTH_BEFORE_LAYOUT;
  private double rim;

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
    paragraphClasses = new ParagraphClasses(document, overlay, screen);
    typesetter.setParagraphClasses(paragraphClasses);
    viewport = new Viewport(typesetter);
    drafter = typesetter;
    gutters = new Gutters(typesetter, screen.embeds, getChildren()::add);
    getStyleClass().add("page");
    setNodeOrientation(NodeOrientation.LEFT_TO_RIGHT); // Each paragraph has a direction of its own.
    overlayLayer = new OverlayLayer(overlay, this, getChildren());
    getChildren().add(0, sheet);
    sceneProperty()
        .addListener((property, old, now) -> requestLayout()); // Pages are set only in one.
    setOptions(options);
  }

  /** Says where the text that has the caret is. */
  public Geometry geometry() {
    prepare();
    StoryInView story = story();
    return story == null
        ? new Geometry(typesetter, viewport)
        : new Geometry(story.typesetter, story);
  }

  /** Says where the main text is. */
  public Geometry mainGeometry() {
    prepare();
    return new Geometry(typesetter, viewport);
  }

  public Navigator navigator() {
    prepare();
    return new Navigator(setterOfCaret(), viewport);
  }

  /** Returns the document's lines, as they are broken near an offset. */
  public VisualLines linesAround(int offset) {
    prepare();
    return new VisualLines(setterOfCaret(), offset);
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
    return drafter.hasDraft();
  }

  public Font bodyFont() {
    return screen.bodyFont();
  }

  public void setOptions(ViewOptions newOptions) {
    int top =
        newOptions.pages() == (desk != null) || getHeight() <= 0
            ? 0
            : mainGeometry().visibleRange().from();
    options = newOptions;
    hasNewOptions = true;
    setManaged(options.fit()); // Otherwise a key need not lay out anything around it.

    sideways.forgetWidths();
    if (options.pages() != (desk != null)) {
      typesetter.setMedium(medium(), settingsFor(textWidth));
      if (desk != null) {
        desk.close();
      }
      desk =
          options.pages()
              ? new Desk(
                  typesetter,
                  screen.embeds,
                  getChildren(),
                  () -> overlay.storySource.get(),
                  this::requestLayout)
              : null;
      viewport.setStack(desk == null ? new BandStack(typesetter) : desk.stack, top);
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
    paragraphClasses.setSources(classes);
    classesChanged();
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
    if (hasDraft()) {
      draftIn(drafter, Draft.NONE);
    }
    if (!draft.text().isEmpty()) {
      draftIn(setterOfCaret(), draft);
    }
    requestLayout();
  }

  private void draftIn(Typesetter setter, Draft draft) {
    int offset = Math.max(setter.draft().offset(), draft.offset());
    if (desk != null && !setter.equals(typesetter)) {
      desk.pages.spoilAll();
    } else if (desk != null) {
      desk.pages.spoil(document.paragraphAt(offset), document.paragraphAt(offset) + 1);
    }
    drafter = setter;
    setter.setDraft(draft);
  }

  /** Drops what belonged to the caret's last place. */
  public void selectionChanged() {
    int at = overlay.selection().caret();
    overlay.dropUpstreamWithoutCaret();
    if (paragraphClasses.followCaret()) {
      typesetter.dropBands();
    }
    if (hiddenVersion != typesetter.hidden.version()) {
      hiddenVersion = typesetter.hidden.version();
      gutters.refresh();
      linesMayMove();
    }
    if (hasDraft() && (drafter.draft().offset() != at || !drafter.equals(setterOfCaret()))) {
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
    if (toReveal != null && !revealsInStory) {
      toReveal = new Spot(change.map(toReveal.offset(), Bias.BEFORE), toReveal.upstream());
    }
    if (change.cause() == Change.Cause.LOAD) {
      sideways.forgetWidths();
    }
    paintedRange = null;
    overlayLayer.documentChanged();
    gutters.refresh();
    typesetter.documentChanged(change);
    if (paragraphClasses.followText()) {
      typesetter.dropBands();
    }
    if (desk != null) {
      desk.pages.documentChanged(change);
    }
    if (hasDraft()) {
      drafter.setDraft(Draft.NONE);
      linesMayMove();
    }
    requestLayout();
  }

  public void highlightsChanged(int from, int to) {
    typesetter.drop(from, to);
    requestLayout();
  }

  /** Asks anew for the classes and the highlights of all that is in view. */
  public void classesChanged() {
    typesetter.dropBands();
    requestLayout();
  }

  /** Brings a place into view, once the view's size is known. */
  public void reveal(Spot spot) {
    toReveal = spot;
    revealsInStory = overlay.storySource.get() != null;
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
    sideways.scrollBy(x);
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
  public Optional<Pagination> pagination() {
    return Optional.ofNullable(desk).map(it -> it.pages);
  }

  /** Returns what is on its pages, if it shows any. */
  public Optional<PagesInView> onPages() {
    if (desk == null) {
      return Optional.empty();
    }
    prepare();
    return Optional.of(new PagesInView(desk, viewport, overlay));
  }

  /** Returns new pages of the document without its markup. They do not follow edits. */
  public Pagination paginateFinalText() {
    return new Pagination(
        new Typesetter(
            document, new HiddenParagraphs(document), screen.paper(), LayoutSettings.PAPER));
  }

  private @Nullable StoryInView story() {
    return desk == null ? null : StoryInView.ofCaret(desk, viewport, overlay);
  }

  private Typesetter setterOfCaret() {
    StoryInView story = story();
    return story == null ? typesetter : story.inItsRooms();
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
    return sideways.scrolled();
  }

  double maxScrollX() {
    return wraps() ? 0 : sideways.most(textWidth);
  }

  /** Keeps what it paints off an outline, which takes so many pixels of its padding. */
  public void setRim(double pixels) {
    rim = pixels;
    requestLayout();
  }

  /**
   * A node that asks for layout in the middle of a pass may be left waiting, with its parents.
   * JavaFX then takes it that they will be visited, and so would never come here again.
   */
  @Override
  public void requestLayout() {
    super.requestLayout();
    for (Parent above = getParent(); above != null && !isManaged(); above = above.getParent()) {
      if (above.isNeedsLayout()) {
        above.requestLayout();
        return;
      }
    }
  }

  @Override
  protected void layoutChildren() {
    if (getWidth() <= 0 || getHeight() <= 0) {
      return;
    }
    if (toReveal == null && revealsAgain != null && revealsAgain.equals(overlay.caret())) {
      toReveal = revealsAgain;
      revealsInStory = overlay.storySource.get() != null;
    }
    revealsAgain = null;
    prepare();
    List<VisibleBand> bands = viewport.settle();
    Rect area = textArea();

    sheet.keepTo(area);
    sheet.setScale(scale(), typesetter.settings().zoom());
    if (desk == null) {
      bands.forEach(new BandPainter(typesetter, sheet, area)::paint);
      bands.forEach(new BreakPainter(typesetter, sheet, area)::paint);
    } else {
      desk.paint(viewport, sheet, area, scale());
    }
    OverlayPainter painter = new OverlayPainter(typesetter, sheet, area);
    StoryInView story = story();
    if (story == null) {
      overlayLayer.paint(typesetter, bands, painter, new Geometry(typesetter, viewport), scale());
    } else {
      story.frames().forEach(painter::storyFrame);
      overlayLayer.paint(
          story.typesetter,
          story.settle(),
          painter,
          new Geometry(story.typesetter, story),
          scale());
    }
    if (document.length() == 0 && !typesetter.hasDraft() && !options.prompt().isEmpty()) {
      painter.prompt(bands.get(0), options.prompt());
    }
    sheet.finish();
    gutters.paint(bands, options);
    clip();
    paintedRange = new Geometry(typesetter, viewport).visibleRange();
    onPainted.run();
  }

  /** A text that fits may need no clip, which costs as much memory as any other node. */
  private void clip() {
    if (getClip() == null && !(options.fit() && isWithinRim())) {
      setClip(new Rectangle());
    }
    if (getClip() instanceof Rectangle clip) {
      double edge = Math.min(rim, getInsets().getTop()) / scale();
      clip.setX(Math.min(edge, 1 / scale()));
      clip.setY(edge);
      clip.setWidth(getWidth() - clip.getX());
      clip.setHeight(getHeight() - 2 * edge);
    }
  }

  private boolean isWithinRim() {
    return getLayoutBounds().contains(getBoundsInLocal())
        && (rim == 0 || sheet.getBoundsInParent().getMinX() >= 1);
  }

  /** Brings the typesetter and the viewport up to date with the size, the options and the caret. */
  private void prepare() {
    if (getWidth() <= 0 || getHeight() <= 0) {
      return;
    }
    setWidthOfText(getWidth());
    Insets padding = padding();
    double left = gutters.width(options) + padding.getLeft();
    viewport.resize(left - scrollX(), getHeight(), padding, scale());
    if (toReveal != null) {
      scrollTo(toReveal).ifPresent(line -> sideways.reveal(line.x(), textWidth, em()));
      toReveal = null;
    }
    if (desk != null) {
      sideways.note(desk.widest(viewport));
    } else if (!options.wrap()) {
      sideways.note(viewport.settle(), new Rect(0, 0, 0, getHeight()), typesetter);
    }
    sideways.keepWithin(maxScrollX());
    viewport.resize(left - scrollX(), getHeight(), padding, scale());
  }

  /** Returns the line of a place, unless the caret has since gone to another text. */
  private Optional<Rect> scrollTo(Spot spot) {
    StoryInView story = story();
    if (revealsInStory != (story != null)) {
      return Optional.empty();
    }
    return story != null
        ? story.reveal(spot)
        : Optional.of(
            viewport.reveal(new Spot(typesetter.shownOffset(spot.offset()), spot.upstream())));
  }

  private void setWidthOfText(double outerWidth) {
    Insets padding = padding();
    double width = outerWidth - gutters.width(options) - padding.getLeft() - padding.getRight();
    double old = textWidth;
    textWidth = Math.max(em(), Math.floor(width));
    if (desk != null) {
      desk.stack.resize(textWidth, scale());
    }
    int loaded = ScreenFace.countLateFonts();
    if (loaded != lateFonts
        || ((textWidth != old || hasNewOptions)
            && !settingsFor(textWidth).equals(typesetter.settings()))) {
      lateFonts = loaded;
      typesetter.setMedium(medium(), settingsFor(textWidth));
      linesMayMove();
    }
    hasNewOptions = false;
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

  private Medium medium() {
    return options.pages() ? screen.paper() : screen;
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
