/** Makes word keys know Chinese, Japanese and Thai words, just by being present. */
module org.lacunafx.words {
  requires com.ibm.icu;
  requires org.lacunafx.model;

  provides org.lacunafx.editing.WordDictionary with
      org.lacunafx.words.IcuDictionary;
}
