<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tieline</groupId>
    <artifactId>tieline</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.tieline.install.tests</artifactId>
  <packaging>eclipse-repository</packaging>
  <description>Makes a separate Eclipse and installs Tieline into it from the update site alone, as p2 does for a user.
    The build fails if the site lacks anything. The root POM lists it after the product.</description>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <environments combine.self="override">
            <environment><os>linux</os><ws>gtk</ws><arch>x86_64</arch></environment>
          </environments>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <skipArchive>true</skipArchive>
          <xzCompress>false</xzCompress>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <version>${tycho.version}</version>
        <executions>
          <execution>
            <id>make-eclipse</id>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>materialize-products</goal>
            </goals>
          </execution>
          <execution>
            <id>install-tieline</id>
            <phase>integration-test</phase>
            <goals>
              <goal>director</goal>
            </goals>
            <configuration>
              <destination>${project.build.directory}/products/eclipse/linux/gtk/x86_64</destination>
              <profile>DefaultProfile</profile>
              <repositories>${project.baseUri}../org.tieline.product/target/repository</repositories>
              <installIUs>org.tieline.workbench.feature.group,org.tieline.gridformats.feature.group,org.tieline.sirius.feature.group</installIUs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
