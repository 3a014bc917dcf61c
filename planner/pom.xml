<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.reliefplan</groupId>
    <artifactId>reliefplan</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>reliefplan-planner</artifactId>
  <description>The public Java API.</description>

  <dependencies>
    <dependency>
      <groupId>org.reliefplan</groupId>
      <artifactId>reliefplan-constraints</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.reliefplan</groupId>
      <artifactId>reliefplan-exact</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>leaflet</artifactId>
      <version>1.9.4</version>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>echarts</artifactId>
      <version>5.3.1</version>
      <exclusions>
        <!-- The bundle that pages embed holds these already. -->
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.reliefplan</groupId>
      <artifactId>reliefplan-domain</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
