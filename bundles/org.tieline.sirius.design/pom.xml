<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tieline</groupId>
    <artifactId>tieline</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.tieline.sirius.design</artifactId>
  <packaging>eclipse-plugin</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <!-- Tycho would insist on Sirius, which is optional. The null annotations are optional too, but needed here. -->
            <optionalDependencies>ignore</optionalDependencies>
            <extraRequirements>
              <requirement><type>eclipse-plugin</type><id>org.eclipse.jdt.annotation</id><versionRange>0.0.0</versionRange></requirement>
              <!-- For the tests, which run studies and write workbooks. -->
              <requirement><type>eclipse-plugin</type><id>org.tieline.clearing</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-plugin</type><id>org.tieline.report.excel</id><versionRange>0.0.0</versionRange></requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
