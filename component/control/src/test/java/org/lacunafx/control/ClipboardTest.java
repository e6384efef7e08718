package org.lacunafx.control;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ProxySelector;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.image.WritableImage;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lacunafx.control.clipboard.ClipboardTransfer;
import org.lacunafx.document.Embed;
import org.lacunafx.document.Picture;
import org.lacunafx.document.Rgb;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Table;
import org.lacunafx.format.DocumentFormats;

class ClipboardTest extends EditorHarness {
  private static final DataFormat PNG =
      Objects.requireNonNullElseGet(DataFormat.lookupMimeType("PNG"), () -> new DataFormat("PNG"));

  private void paste(EditorAction action, Map<DataFormat, Object> content) {
    fx(() -> Clipboard.getSystemClipboard().setContent(content));
    run(action);
  }

  @Test
  void copyOffersEveryFormatAndOurOwnComesBackWhole() {
    show("a😀");
    fx(() -> document().restyle(0, 1, style -> style.withColor(Rgb.of(0))));
    run(EditorAction.SELECT_ALL, EditorAction.CUT);
    assertEquals(
        List.of("a😀", "a😀", "a😀"),
        get(
            () -> {
              Clipboard board = Clipboard.getSystemClipboard();
              return List.of(
                  board.getString(),
                  DocumentFormats.HTML.parse(board.getHtml()).text(),
                  DocumentFormats.RTF.parse(board.getRtf()).text());
            }));
    run(EditorAction.PASTE);
    assertEquals(Optional.of(Rgb.of(0)), document().styleAt(0).color());
  }

  @Test
  void aCopiedCommentNeverBecomesText() {
    show("fee");
    fx(() -> document().review().addComment(0, 3, "Why?"));
    run(EditorAction.SELECT_ALL, EditorAction.COPY);
    assertEquals(
        List.of("fee", "fee", "Why?"),
        get(
            () -> {
              Clipboard board = Clipboard.getSystemClipboard();
              return List.of(
                  board.getString(),
                  DocumentFormats.HTML.parse(board.getHtml()).text(),
                  DocumentFormats.RTF.parse(board.getRtf()).review().comments().get(0).text());
            }));
  }

  @Test
  void theRichestFormatJoinsTheParagraphAsOneStep() {
    show("ad");
    run(EditorAction.HEADING_1, EditorAction.MOVE_RIGHT);
    Map<DataFormat, Object> offer =
        Map.of(
            DataFormat.HTML,
            "<b>b</b>c",
            DataFormat.RTF,
            "{\\rtf1 rtf}",
            DataFormat.PLAIN_TEXT,
            "plain");
    paste(EditorAction.PASTE, offer);
    assertEquals(
        List.of("abcd", true, 1),
        List.of(
            document().text(),
            document().styleAt(1).bold(),
            document().paragraphStyle(0).heading()));
    run(EditorAction.UNDO);
    paste(EditorAction.PASTE_PLAIN, offer);
    assertEquals("aplaind", document().text());
  }

  @Test
  void aDamagedFormatGivesWayToTheNext() {
    paste(
        EditorAction.PASTE,
        Map.of(DataFormat.RTF, "{\\rtf1 {", DataFormat.PLAIN_TEXT, "https://example.org"));
    assertEquals(Optional.of("https://example.org"), document().styleAt(0).link());
  }

  @Test
  void picturesComeFromImagesAndFilesAndABadOneSaysWhy(@TempDir Path folder) throws IOException {
    Path good = Files.write(folder.resolve("a.PNG"), picture(3, 2).data().orElseThrow().bytes());
    fx(() -> new ClipboardTransfer(editor.commands.state).insertPictures(List.of(good.toFile())));
    assertEquals(Optional.of(picture(3, 2)), document().embedAt(0));
    assertFalse(get(() -> nodes(editor, ImageView.class).get(0).getImage().isError()));
    paste(
        EditorAction.PASTE,
        Map.of(
            DataFormat.FILES,
            List.of(Files.writeString(folder.resolve("b.png"), "text").toFile())));
    assertEquals(1, document().length());
    assertTrue(lookup(".notice").<Label>query().getText().contains("must be a PNG"));
  }

  @Test
  void aPasteFetchesNothingButTakesABitmapThatIsThere(@TempDir Path folder) throws IOException {
    byte[] png = picture(3, 2).data().orElseThrow().bytes();
    var requests = new AtomicInteger();
    var server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext(
        "/",
        exchange -> {
          requests.incrementAndGet();
          exchange.sendResponseHeaders(200, png.length);
          exchange.getResponseBody().write(png);
          exchange.close();
        });
    server.start();
    String web = "http://127.0.0.1:" + server.getAddress().getPort() + "/a.png";
    String file = Files.write(folder.resolve("a.png"), png).toUri().toString();
    ProxySelector proxies = ProxySelector.getDefault();
    try {
      assertEquals(Picture.linked(web), pastePicture(web, DataFormat.URL, web));
      assertEquals(Picture.linked(file), pastePicture(file, DataFormat.URL, file));
      assertEquals(picture(5, 4), pastePicture(web, DataFormat.IMAGE, new WritableImage(5, 4)));
      assertEquals(picture(3, 2), pastePicture(file, PNG, ByteBuffer.wrap(png)));
      assertEquals(0, requests.get());
      assertEquals(proxies, ProxySelector.getDefault());
      assertEquals(3, get(() -> new Image(web)).getWidth(), "the application is still online");
    } finally {
      server.stop(0);
    }
  }

  private Embed pastePicture(String address, DataFormat besides, Object content) {
    show("");
    paste(
        EditorAction.PASTE,
        Map.of(DataFormat.HTML, "<img src=\"" + address + "\">", besides, content));
    return document().embedAt(0).orElseThrow();
  }

  @Test
  void whatFollowsANulOnWindowsIsNotPasted() throws IOException {
    String junk = "\0\0}<b>\uFFFDjunk";
    String own = DocumentFormats.LACUNA.print(RichDocument.of("e")) + junk;
    paste(EditorAction.PASTE, Map.of(DataFormat.PLAIN_TEXT, "a\r\n" + junk));
    paste(EditorAction.PASTE_PLAIN, Map.of(DataFormat.PLAIN_TEXT, "b" + junk));
    paste(EditorAction.PASTE, Map.of(DataFormat.HTML, "<i>c</i>" + junk));
    paste(EditorAction.PASTE, Map.of(DataFormat.RTF, "{\\rtf1 d}\r\n" + junk));
    paste(
        EditorAction.PASTE, Map.of(ClipboardTransfer.LACUNA, ByteBuffer.wrap(own.getBytes(UTF_8))));
    assertEquals("a\nbcde", document().text());
  }

  @Test
  void excelsCellsArriveOnWindowsWithoutTheirTable() {
    paste(
        EditorAction.PASTE,
        Map.of(
            DataFormat.HTML,
            "\r\n <col width=64 span=2>\r\n <tr height=20>\r\n  <td>a</td>\r\n  <td>1</td>\r\n </tr>\r\n",
            DataFormat.PLAIN_TEXT,
            "a\t1\r\n",
            DataFormat.IMAGE,
            new WritableImage(128, 20)));
    assertEquals(2, Table.at(document(), 0).orElseThrow().columnCount());
    show("");
    paste(EditorAction.PASTE, Map.of(DataFormat.HTML, "<td>7</td>", DataFormat.PLAIN_TEXT, "7"));
    assertEquals(RichDocument.of("7").snapshot(), document().snapshot());
  }
}
