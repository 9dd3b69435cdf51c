/** Completes the OpenAPI document that springdoc derives from the routes and records. */
@NullMarked
package dev.edgecache.service.web.openapi;

import org.jspecify.annotations.NullMarked;
