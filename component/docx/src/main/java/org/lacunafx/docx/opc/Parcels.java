package org.lacunafx.docx.opc;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lacunafx.document.PictureData;

/**
 * Packs a relationship as XML, with the parts that it leads to, and unpacks it in any package. So a
 * chart can be pasted into another document.
 */
public final class Parcels {
  /** Past this many bytes in all, a part travels only by name, and so only within its own file. */
  private static final int MOST_CARRIED = 64 << 20;

  private static final int DEEPEST = 4;
  private static final String DIGEST = "digest";

  private final Archive archive;
  private final Map<String, String> digests = new HashMap<>();
  private final Map<String, String> shared = new HashMap<>();
  private long carried;

  public Parcels(Archive archive) {
    this.archive = archive;
  }

  public static String digest(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes), 0, 12);
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  /** Packs a link. A picture's bytes are left out if the document has them anyway. */
  public Xml pack(Relationships.Link link, boolean withBytes) {
    return pack(link, withBytes ? DEEPEST : 0);
  }

  /**
   * Returns the id by which a part reaches what a parcel holds, or nothing if that is not to be
   * had.
   *
   * @param again whether it has been unpacked before, so that what cannot be shared is copied
   * @param pictures the bytes that parcels may have left out, by their digests
   */
  public Optional<String> unpack(
      Xml parcel, Relationships from, boolean again, Map<String, PictureData> pictures) {
    String type = parcel.attribute("type");
    String part = parcel.attribute("part");
    boolean here =
        (!again || type.endsWith("/image")) && digestOf(part).equals(parcel.attribute(DIGEST));
    Optional<String> own =
        from.get(parcel.attribute("id"))
            .filter(
                it ->
                    it.type().equals(type)
                        && (part.isEmpty()
                            ? it.target().equals(parcel.attribute("target"))
                            : here && it.part().equals(part)))
            .map(Relationships.Link::id);
    if (own.isPresent()) {
      return own;
    }
    if (part.isEmpty()) {
      return Optional.of(from.toUrl(type, parcel.attribute("target")));
    }
    return (here ? Optional.of(part) : add(parcel, pictures)).map(it -> from.toPart(type, it));
  }

  /** Returns the part that holds a picture, which is added if there is none. */
  public String partOf(PictureData picture) {
    byte[] bytes = picture.bytes();
    return shared.computeIfAbsent(
        digest(bytes),
        unseen ->
            archive.add(
                "word/media/image1." + picture.mediaType().substring("image/".length()),
                picture.mediaType(),
                bytes));
  }

  private Xml pack(Relationships.Link link, int depth) {
    Xml parcel = Xml.plain("parcel").with("id", link.id()).with("type", link.type());
    if (link.part().isEmpty()) {
      return parcel.with("target", link.target());
    }
    parcel =
        parcel
            .with("part", link.part())
            .with("content", archive.typeOf(link.part()))
            .with(DIGEST, digestOf(link.part()));
    byte[] bytes = archive.bytes(link.part()).orElseThrow();
    if (depth == 0 || carried + bytes.length > MOST_CARRIED) {
      return parcel;
    }
    carried += bytes.length + 1024L;
    List<Xml> inner =
        new ArrayList<>(
            List.of(Xml.plain("bytes").withText(Base64.getEncoder().encodeToString(bytes))));
    for (Relationships.Link further : archive.relationshipsOf(link.part()).all()) {
      carried += 256;
      inner.add(pack(further, depth - 1));
    }
    return parcel.withChildren(inner);
  }

  private Optional<String> add(Xml parcel, Map<String, PictureData> pictures) {
    PictureData picture = pictures.get(parcel.attribute(DIGEST));
    if (picture != null) {
      return Optional.of(partOf(picture));
    }
    if (parcel.findAll("parcel").stream()
        .anyMatch(it -> !it.attribute("part").isEmpty() && !isBase64(it.child("bytes")))) {
      return Optional.empty();
    }
    String part =
        archive.add(
            parcel.attribute("part"),
            parcel.attribute("content"),
            Base64.getDecoder().decode(parcel.child("bytes").text()));
    Relationships links = archive.relationshipsOf(part);
    for (Xml inner : parcel.children("parcel")) {
      boolean external = inner.attribute("part").isEmpty();
      links.add(
          inner.attribute("id"),
          inner.attribute("type"),
          external ? inner.attribute("target") : links.targetOf(add(inner, pictures).orElseThrow()),
          external);
    }
    return Optional.of(part);
  }

  private static boolean isBase64(Xml bytes) {
    return bytes.exists()
        && bytes.text().length() % 4 == 0
        && bytes.text().matches("[A-Za-z0-9+/]*+={0,2}");
  }

  private String digestOf(String part) {
    return digests.computeIfAbsent(
        part,
        unseen ->
            archive
                .bytes(part)
                .map(Parcels::digest)
                .map(
                    it -> {
                      shared.putIfAbsent(it, part);
                      return it;
                    })
                .orElse(""));
  }
}
