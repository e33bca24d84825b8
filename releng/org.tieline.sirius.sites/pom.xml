<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tieline</groupId>
    <artifactId>tieline</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.tieline.sirius.sites</artifactId>
  <packaging>pom</packaging>
  <description>Where Sirius comes from. Only the modules below this one see Eclipse's update sites.</description>

  <modules>
    <module>../org.tieline.sirius.tests</module>
    <module>../org.tieline.sirius.product</module>
  </modules>

  <properties>
    <sites>https://download.eclipse.org</sites>
    <site.sirius>${sites}/sirius/updates/releases/7.4.12/2023-03/</site.sirius>
    <site.acceleo>${sites}/acceleo/updates/releases/3.7/R202311201319/</site.acceleo>
    <site.gmf-runtime>${sites}/modeling/gmp/gmf-runtime/updates/releases/R202410240748</site.gmf-runtime>
    <site.gmf-notation>${sites}/modeling/gmp/gmf-notation/updates/releases/R202211151334</site.gmf-notation>
    <site.gef>${sites}/tools/gef/classic/release/3.22.0</site.gef>
    <site.release>${sites}/releases/2024-12/</site.release>
  </properties>

  <repositories>
    <repository><id>sirius</id><layout>p2</layout><url>${site.sirius}</url></repository>
    <repository><id>acceleo</id><layout>p2</layout><url>${site.acceleo}</url></repository>
    <repository><id>gmf-runtime</id><layout>p2</layout><url>${site.gmf-runtime}</url></repository>
    <repository><id>gmf-notation</id><layout>p2</layout><url>${site.gmf-notation}</url></repository>
    <repository><id>gef</id><layout>p2</layout><url>${site.gef}</url></repository>
    <repository><id>release</id><layout>p2</layout><url>${site.release}</url></repository>
  </repositories>
</project>
