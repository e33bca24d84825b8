<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tieline</groupId>
    <artifactId>tieline</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.tieline.lib.powsybl</artifactId>
  <packaging>eclipse-plugin</packaging>

  <properties>
    <!-- The last release for Java 17. -->
    <powsybl.version>6.8.1</powsybl.version>
  </properties>

  <dependencyManagement>
    <dependencies>
      <!-- The command line has one class path, so these keep the versions that POI and the platform bring. -->
      <dependency><groupId>commons-io</groupId><artifactId>commons-io</artifactId><version>2.22.0</version></dependency>
      <dependency><groupId>commons-codec</groupId><artifactId>commons-codec</artifactId><version>1.23.0</version></dependency>
      <dependency><groupId>org.apache.commons</groupId><artifactId>commons-compress</artifactId><version>1.28.0</version></dependency>
      <dependency><groupId>com.google.guava</groupId><artifactId>guava</artifactId><version>33.8.0-jre</version></dependency>
      <!-- CGMES fails with the older ones that RDF4J asks for. -->
      <dependency><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-core</artifactId><version>2.19.0</version></dependency>
      <dependency><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-annotations</artifactId><version>2.19.0</version></dependency>
      <!-- No import uses these native libraries. -->
      <dependency>
        <groupId>com.powsybl</groupId><artifactId>powsybl-commons</artifactId><version>${powsybl.version}</version>
        <exclusions>
          <exclusion><groupId>com.github.luben</groupId><artifactId>zstd-jni</artifactId></exclusion>
        </exclusions>
      </dependency>
      <dependency>
        <groupId>com.powsybl</groupId><artifactId>powsybl-math</artifactId><version>${powsybl.version}</version>
        <exclusions>
          <exclusion><groupId>com.powsybl</groupId><artifactId>powsybl-math-native</artifactId></exclusion>
          <exclusion><groupId>us.hebi.matlab.mat</groupId><artifactId>*</artifactId></exclusion>
        </exclusions>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency><groupId>com.powsybl</groupId><artifactId>powsybl-iidm-impl</artifactId><version>${powsybl.version}</version></dependency>
    <dependency><groupId>com.powsybl</groupId><artifactId>powsybl-iidm-serde</artifactId><version>${powsybl.version}</version></dependency>
    <dependency><groupId>com.powsybl</groupId><artifactId>powsybl-psse-converter</artifactId><version>${powsybl.version}</version></dependency>
    <dependency><groupId>com.powsybl</groupId><artifactId>powsybl-ieee-cdf-converter</artifactId><version>${powsybl.version}</version></dependency>
    <dependency><groupId>com.powsybl</groupId><artifactId>powsybl-cgmes-conversion</artifactId><version>${powsybl.version}</version></dependency>
    <dependency><groupId>com.powsybl</groupId><artifactId>powsybl-triple-store-impl-rdf4j</artifactId><version>${powsybl.version}</version></dependency>
    <dependency>
      <groupId>com.powsybl</groupId><artifactId>powsybl-ucte-converter</artifactId><version>${powsybl.version}</version>
      <exclusions>
        <exclusion><groupId>org.apache.poi</groupId><artifactId>*</artifactId></exclusion>
        <exclusion><groupId>com.google.auto.service</groupId><artifactId>*</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-nop</artifactId><version>2.0.17</version></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <version>3.2.0</version>
        <configuration>
          <filesets>
            <fileset><directory>lib</directory></fileset>
          </filesets>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>embed-jars</id>
            <phase>initialize</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <stripVersion>true</stripVersion>
              <outputDirectory>${project.basedir}/lib</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
