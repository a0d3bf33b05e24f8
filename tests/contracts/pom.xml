<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.eluate</groupId>
    <artifactId>parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.eluate.contracts</artifactId>
  <packaging>jar</packaging>
  <dependencies>
    <dependency><groupId>org.eluate</groupId><artifactId>org.eluate.core</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.eluate</groupId><artifactId>org.eluate.plots</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.eluate</groupId><artifactId>org.eluate.runtime</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.eclipse.jdt</groupId><artifactId>org.eclipse.jdt.annotation</artifactId><version>2.4.100</version></dependency>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter-api</artifactId><version>${junit.version}</version></dependency>
  </dependencies>
</project>
