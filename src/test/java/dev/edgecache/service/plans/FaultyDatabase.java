package dev.edgecache.service.plans;

import java.io.EOFException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import javax.sql.DataSource;
import org.springframework.beans.factory.config.BeanPostProcessor;

/** Makes one chosen statement or commit fail as a broken link to the database does. */
public final class FaultyDatabase implements BeanPostProcessor {
    private record Fault(String threads, AtomicInteger callsBefore, boolean afterEffect) {}

    private volatile Fault fault;
    private volatile String struck;

    /**
     * Fails the call with this number, from 0, of the threads whose names hold this text.
     *
     * @param afterEffect whether the database does the work, and only its answer is lost
     */
    public void arm(String threads, int call, boolean afterEffect) {
        struck = null;
        fault = new Fault(threads, new AtomicInteger(call), afterEffect);
    }

    /** Returns the method that failed, if it came to that. */
    public Optional<String> disarm() {
        fault = null;
        return Optional.ofNullable(struck);
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        return bean instanceof DataSource source ? wrap(DataSource.class, source) : bean;
    }

    private Object wrap(Class<?> type, Object target) {
        return Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                    if (method.getName().equals("equals")) {
                        return proxy == arguments[0];
                    }
                    Fault armed = fault;
                    boolean strikes = armed != null
                            && method.getName().matches("commit|execute.*")
                            && Thread.currentThread().getName().contains(armed.threads())
                            && armed.callsBefore().getAndDecrement() == 0;
                    Object result = strikes && !armed.afterEffect() ? null : call(method, target, arguments);
                    if (strikes) {
                        struck = method.getName();
                        throw new SQLException(
                                "An I/O error occurred while sending to the backend.", "08006", new EOFException());
                    }
                    Class<?> returned = method.getReturnType();
                    return returned == Connection.class || returned == PreparedStatement.class
                            ? wrap(returned, result)
                            : result;
                });
    }

    private static Object call(Method method, Object target, Object[] arguments) throws Throwable {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
    }
}
