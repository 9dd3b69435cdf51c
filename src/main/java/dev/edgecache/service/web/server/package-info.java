/** How Tomcat and Spring MVC are set up, and what guards every route: pace, parameters, headers and errors. */
@NullMarked
package dev.edgecache.service.web.server;

import org.jspecify.annotations.NullMarked;
