<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <!-- A project of your own needs no parent: give it a groupId, a version, Java 17 and the dependency below. -->
  <parent>
    <groupId>org.reliefplan</groupId>
    <artifactId>reliefplan</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>reliefplan-examples</artifactId>
  <description>Two rules of a user's own, and a program that builds an instance and solves it under them.</description>

  <dependencies>
    <dependency>
      <groupId>org.reliefplan</groupId>
      <artifactId>reliefplan-planner</artifactId>
      <version>0.1.0</version>
    </dependency>
  </dependencies>

  <build>
    <finalName>my-rules</finalName>
  </build>
</project>
