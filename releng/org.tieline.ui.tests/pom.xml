<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tieline</groupId>
    <artifactId>tieline</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.tieline.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <description>Tests in a running workbench.</description>

  <properties>
    <!-- They move the real pointer, so they run only when the build script has given them a display of their own. -->
    <tieline.skipWorkbench>true</tieline.skipWorkbench>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <!-- The null checks are for the source alone. -->
            <configuration combine.self="override">
              <useProjectSettings>false</useProjectSettings>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <requirement><type>eclipse-feature</type><id>org.tieline.workbench</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-feature</type><id>org.tieline.distribution</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-feature</type><id>org.tieline.gridformats</id><versionRange>0.0.0</versionRange></requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <skip>${tieline.skipWorkbench}</skip>
          <useUIHarness>true</useUIHarness>
          <useUIThread>false</useUIThread>
          <product>org.tieline.ui.product</product>
          <application>org.tieline.ui.application</application>
          <forkedProcessTimeoutInSeconds>600</forkedProcessTimeoutInSeconds>
          <trimStackTrace>false</trimStackTrace>
          <argLine>-Xmx2g -Djava.awt.headless=true</argLine>
          <systemProperties>
            <tieline.home>${tieline.root}</tieline.home>
          </systemProperties>
          <environmentVariables>
            <NO_AT_BRIDGE>1</NO_AT_BRIDGE>
            <GDK_BACKEND>x11</GDK_BACKEND>
          </environmentVariables>
          <bundleStartLevel>
            <bundle><id>org.eclipse.equinox.event</id><level>2</level><autoStart>true</autoStart></bundle>
          </bundleStartLevel>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
