module example {
  requires org.lacunafx.control;
}
