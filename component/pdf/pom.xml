<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.lacunafx</groupId>
    <artifactId>lacuna-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>lacuna-pdf</artifactId>
  <name>Lacuna PDF</name>
  <description>Exports documents as tagged PDF. Needs no JavaFX and no display.</description>

  <dependencies>
    <dependency>
      <groupId>org.lacunafx</groupId>
      <artifactId>lacuna-formats</artifactId>
    </dependency>
    <dependency>
      <groupId>org.lacunafx</groupId>
      <artifactId>lacuna-layout</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.pdfbox</groupId>
      <artifactId>pdfbox</artifactId>
      <version>3.0.8</version>
    </dependency>
    <dependency>
      <groupId>org.lacunafx</groupId>
      <artifactId>lacuna-docx</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
