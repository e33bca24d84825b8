<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tieline</groupId>
    <artifactId>tieline</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.tieline.benchmarks</artifactId>
  <description>Times the product, from outside wherever it can, as a user would run it.</description>

  <dependencies>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.15.0</version>
    </dependency>
    <dependency>
      <groupId>org.tieline</groupId>
      <artifactId>org.tieline.testing</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- For the few things that are too quick to be timed from outside. -->
    <dependency>
      <groupId>org.tieline</groupId>
      <artifactId>org.tieline.model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.tieline</groupId>
      <artifactId>org.tieline.study</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.tieline</groupId>
      <artifactId>org.tieline.grid</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.tieline</groupId>
      <artifactId>org.tieline.clearing</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.tieline</groupId>
      <artifactId>org.tieline.forecasting</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.emf</groupId>
      <artifactId>org.eclipse.emf.ecore</artifactId>
      <version>2.44.0</version>
    </dependency>
  </dependencies>
</project>
