import { type Descriptor, row } from '../framework.js';
import { android } from './android.js';
import { devTask } from './dev-task.js';
import { jaxRs } from './jax-rs/index.js';
import { ktor } from './ktor/index.js';
import { micronaut } from './micronaut/index.js';
import { play } from './play/index.js';
import { mappings, spring } from './spring/index.js';

export const JVM: Descriptor[] = [
  row('spring-boot', 'application', ['org.springframework.boot*', 'spring-boot-maven-plugin'], {
    entryDecorators: ['SpringBootApplication'],
    implies: ['spring'],
    commands: devTask({
      gradle: { 'org.springframework.boot': 'bootRun' },
      maven: { 'spring-boot': 'spring-boot:run' },
    }),
    ...mappings,
  }),
  row('quarkus', 'application', ['io.quarkus*', 'quarkus-maven-plugin'], {
    entryDecorators: ['QuarkusMain'],
    commands: devTask({ gradle: { 'io.quarkus': 'quarkusDev' }, maven: { quarkus: 'quarkus:dev' } }),
    ...jaxRs,
  }),
  micronaut,
  ktor,
  play,
  row('http4s', 'application', ['org.http4s:http4s-ember-server', 'org.http4s:http4s-blaze-server']),
  row('akka-http', 'application', ['com.typesafe.akka:akka-http']),
  row('pekko-http', 'application', ['org.apache.pekko:pekko-http']),
  row('scalatra', 'application', ['org.scalatra:scalatra*']),
  row('dropwizard', 'application', ['io.dropwizard:dropwizard-core'], jaxRs),
  row('javalin', 'application', ['io.javalin:javalin']),
  row('vertx', 'application', ['io.vertx:vertx-core', 'io.vertx:vertx-web']),
  spring,
  android,
  row('compose', 'interface', ['androidx.compose.*', 'androidx.compose:*', 'org.jetbrains.compose']),
];
