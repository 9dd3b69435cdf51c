# Any image with Maven and a JDK of 17 or later, and any with such a JRE.
ARG BUILD_IMAGE=maven:3.9-eclipse-temurin-25
ARG RUNTIME_IMAGE=eclipse-temurin:25-jre

FROM ${BUILD_IMAGE} AS build
WORKDIR /build
COPY pom.xml ./
COPY api api
COPY src/main src/main
# Lint and tests are CI's job.
RUN --mount=type=cache,target=/root/.m2/repository \
    mvn -B -ntp package -Dquick -Dspotless.check.skip -Dmaven.test.skip
RUN java -Djarmode=tools -jar target/edge-cache-planner.jar extract --layers --destination layers

FROM ${RUNTIME_IMAGE}
LABEL org.opencontainers.image.title="Edge Cache Planner" \
      org.opencontainers.image.description="Decides which services the base stations of a small-cell network cache."
# Group 0 may write too, for platforms that choose the user id.
RUN mkdir /data && chown 10001:0 /data && chmod 770 /data
WORKDIR /app
# What changes least comes first, so that a new version is a small download.
COPY --from=build /build/layers/dependencies/ ./
COPY --from=build /build/layers/application/ ./

# A start that ends before it listens leaves an archive of parsed classes, which shortens every later one.
RUN java -XX:+UseG1GC --enable-native-access=ALL-UNNAMED \
        -XX:ArchiveClassesAtExit=classes.jsa '-Xlog:cds*=off' -Dspring.context.exit=onRefresh \
        -jar /app/edge-cache-planner.jar --planner.data-dir=/tmp/training \
    && chmod 444 classes.jsa && rm -rf /tmp/*

USER 10001:10001
# With an address given, a service with no authentication refuses to start. Without, it would hide on loopback.
ENV PLANNER_DATADIR=/data \
    SERVER_ADDRESS=0.0.0.0
# Nothing else is written. Native libraries are unpacked to /tmp, so it must allow execution.
VOLUME ["/data", "/tmp"]
EXPOSE 8080
# The heap follows the memory limit, and the solver's threads the CPU limit. In a small container the JVM would choose
# the serial collector, whose pauses can outlast a worker's heartbeat.
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=70", "-XX:+UseG1GC", "-XX:+ExitOnOutOfMemoryError", \
            "-XX:SharedArchiveFile=/app/classes.jsa", "-Xlog:cds*=off", \
            "--enable-native-access=ALL-UNNAMED", "-jar", "/app/edge-cache-planner.jar"]
